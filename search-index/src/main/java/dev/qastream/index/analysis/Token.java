package dev.qastream.index.analysis;

/** A word or symbol, and its range in the text. */
public record Token(Word word, int start, int end) {}

package dev.qastream.index.analysis;

import java.util.List;

/**
 * What one word of text is indexed and searched as.
 *
 * @param surface the word as written
 * @param exact the word in lower case without accents, which is how code is indexed
 * @param term the stem of {@code exact}, or {@code exact} itself if it is not an English word
 * @param parts the terms of an identifier's parts; empty for a plain word
 */
public record Word(String surface, String exact, String term, List<String> parts) {}

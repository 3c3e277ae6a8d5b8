package dev.qastream.formats.text.technology;

/**
 * A language, framework, tool or platform.
 *
 * @param index its place in the {@link Lexicon}
 * @param tag its Stack Overflow tag
 * @param family the index of the technology that it is counted under; its own if there is none
 * @param language whether code can be written in it
 */
public record Technology(int index, String tag, int family, boolean language) {}

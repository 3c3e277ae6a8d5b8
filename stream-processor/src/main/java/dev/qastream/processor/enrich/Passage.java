package dev.qastream.processor.enrich;

import org.jspecify.annotations.Nullable;

/**
 * A run of prose or one code block, before its language is settled.
 *
 * @param hint the source's own name for the code's language, such as {@code js} or {@code none}
 */
record Passage(boolean code, String text, @Nullable String hint) {}

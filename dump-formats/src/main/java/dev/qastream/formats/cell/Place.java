package dev.qastream.formats.cell;

import java.util.function.Supplier;

/**
 * Where a record stands in its file.
 *
 * @param text the record as written, asked for only when it is rejected
 */
public record Place(long line, long endLine, Supplier<String> text) {}

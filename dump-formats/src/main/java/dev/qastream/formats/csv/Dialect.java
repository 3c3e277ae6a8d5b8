package dev.qastream.formats.csv;

/**
 * How a file writes its fields.
 *
 * @param backslashes whether a backslash escapes a quote, as Spark and MySQL write it
 */
record Dialect(char separator, boolean backslashes) {}

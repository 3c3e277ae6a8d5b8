package dev.qastream.formats.input;

/**
 * A place between two slices of a source.
 *
 * @param offset how many bytes lie before it, counted in the source as decoded to UTF-8
 * @param line its line, from 1
 * @param state what the cutter needs to go on from there
 */
public record Position(long offset, long line, String state) {
  public static final Position START = new Position(0, 1, "");
}

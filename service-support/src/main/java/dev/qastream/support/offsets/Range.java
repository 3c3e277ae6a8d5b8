package dev.qastream.support.offsets;

/** The offsets of one partition from {@code from} up to, but without, {@code to}. */
public record Range(long from, long to) {
  public boolean isEmpty() {
    return from >= to;
  }

  /** An upper bound of the records in it: markers and aborted records take up offsets too. */
  public long span() {
    return Math.max(0, to - from);
  }

  /** The part of this range at or after an offset. */
  public Range startingAt(long offset) {
    return new Range(Math.max(from, offset), to);
  }
}

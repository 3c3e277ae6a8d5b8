package dev.qastream.processor.chunk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.Slice;

/** Finds the text of a slice's rows, which must be asked for in the order of their lines. */
final class SliceLines {
  private final byte[] data;
  private long line;
  private int lineStart;

  SliceLines(Slice slice) {
    this.data = slice.data();
    this.line = slice.line();
  }

  String text(long first, long last) {
    for (; line < first && lineStart < data.length; line++) {
      lineStart = nextLine(lineStart);
    }
    int end = lineStart;
    for (long at = first; at <= last && end < data.length; at++) {
      end = nextLine(end);
    }
    return new String(data, lineStart, end - lineStart, UTF_8).strip();
  }

  private int nextLine(int from) {
    int at = from;
    while (at < data.length && data[at] != '\n') {
      at++;
    }
    return Math.min(at + 1, data.length);
  }
}

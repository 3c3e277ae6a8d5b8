package dev.qastream.formats.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.qastream.formats.Bytes;

/** Reads one start or end tag at a time, and keeps the last. */
final class Tag {
  /** The data ends inside the tag. */
  static final int UNFINISHED = -1;

  static final int MALFORMED = -2;

  private int nameStart;
  private int nameEnd;
  private boolean closes;
  private boolean empty;

  /** Reads the tag whose {@code <} is at {@code from}; returns its end, or one of the constants. */
  int read(byte[] data, int from, int to, Spans attributes) {
    closes = from + 1 < to && data[from + 1] == '/';
    nameStart = from + (closes ? 2 : 1);
    nameEnd = endOfName(data, nameStart, to);
    int at = nameEnd;
    while (at >= 0) {
      int next = Bytes.skipSpace(data, at, to);
      empty = next < to && data[next] == '/';
      if (next + (empty ? 1 : 0) >= to) {
        return UNFINISHED;
      }
      if (nameEnd == nameStart) {
        return MALFORMED;
      }
      if (data[next + (empty ? 1 : 0)] == '>') {
        return next + (empty ? 2 : 1);
      }
      at = next == at || closes ? MALFORMED : attribute(data, next, to, attributes);
    }
    return at;
  }

  boolean closes() {
    return closes;
  }

  /** Whether it ends with {@code />}. */
  boolean empty() {
    return empty;
  }

  int nameStart() {
    return nameStart;
  }

  int nameEnd() {
    return nameEnd;
  }

  /** The name, a character for each byte. */
  String name(byte[] data) {
    return new String(data, nameStart, nameEnd - nameStart, ISO_8859_1);
  }

  boolean named(byte[] data, String name) {
    return nameEnd - nameStart == name.length() && nameAt(data, nameStart, nameEnd, name);
  }

  static boolean nameAt(byte[] data, int from, int to, String name) {
    if (name.isEmpty() || to - from < name.length()) {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      if ((data[from + i] & 0xff) != name.charAt(i)) {
        return false;
      }
    }
    return from + name.length() == to || !isNameByte(data[from + name.length()]);
  }

  private static int attribute(byte[] data, int from, int to, Spans attributes) {
    int nameEnd = endOfName(data, from, to);
    int equals = Bytes.skipSpace(data, nameEnd, to);
    if (equals < to && (nameEnd == from || data[equals] != '=')) {
      return MALFORMED;
    }
    int open = Bytes.skipSpace(data, equals + 1, to);
    if (open >= to) {
      return UNFINISHED;
    }
    if (data[open] != '"' && data[open] != '\'') {
      return MALFORMED;
    }
    int close = Bytes.find(data, open + 1, to, (char) data[open], '<');
    if (close == to) {
      return UNFINISHED;
    }
    if (data[close] == '<') {
      return MALFORMED;
    }
    attributes.add(from, nameEnd, open + 1, close);
    return close + 1;
  }

  private static int endOfName(byte[] data, int from, int to) {
    int i = from;
    while (i < to && isNameByte(data[i])) {
      i++;
    }
    return i;
  }

  private static boolean isNameByte(byte b) {
    int lower = b | 0x20;
    return (lower >= 'a' && lower <= 'z')
        || (b >= '0' && b <= ':')
        || b < 0
        || b == '_'
        || b == '-'
        || b == '.';
  }
}

package dev.qastream.formats.xml;

import dev.qastream.formats.Bytes;

/** Finds the ends of comments, CDATA sections, processing instructions and DOCTYPEs. */
final class Markup {
  static final String CDATA = "<![CDATA[";
  static final String CDATA_END = "]]>";

  private Markup() {}

  static boolean begins(byte[] data, int at, int to) {
    return at + 1 < to && data[at] == '<' && (data[at + 1] == '!' || data[at + 1] == '?');
  }

  /** The end of what {@link #begins} there, or one of {@link Tag}'s constants. */
  static int end(byte[] data, int from, int to) {
    if (data[from + 1] == '?') {
      return instructionEnd(data, from + 2, to);
    }
    if (Bytes.startsWith(data, from, to, "<!--")) {
      return commentEnd(data, from + "<!--".length(), to);
    }
    if (Bytes.startsWith(data, from, to, CDATA)) {
      return after(data, from + CDATA.length(), to, CDATA_END);
    }
    if (Bytes.startsWith(data, from, to, "<!DOCTYPE")) {
      return doctypeEnd(data, from + 2, to);
    }
    return to - from < CDATA.length() ? Tag.UNFINISHED : Tag.MALFORMED;
  }

  /** A second opening shows that the first was never closed, and so keeps the search short. */
  private static int commentEnd(byte[] data, int from, int to) {
    for (int i = Bytes.find(data, from, to, '-'); i < to; i = Bytes.find(data, i + 1, to, '-')) {
      if (Bytes.startsWith(data, i, to, "-->")) {
        return i + "-->".length();
      }
      if (Bytes.startsWith(data, i - 2, to, "<!--") && i - 2 >= from) {
        return Tag.MALFORMED;
      }
    }
    return Tag.UNFINISHED;
  }

  private static int instructionEnd(byte[] data, int from, int to) {
    for (int i = Bytes.find(data, from, to, '?'); i < to; i = Bytes.find(data, i + 1, to, '?')) {
      if (Bytes.startsWith(data, i, to, "?>")) {
        return i + "?>".length();
      }
      if (data[i - 1] == '<') {
        return Tag.MALFORMED;
      }
    }
    return Tag.UNFINISHED;
  }

  /** Nothing that a DOCTYPE declares or points to is read. */
  private static int doctypeEnd(byte[] data, int from, int to) {
    boolean inSubset = false;
    int i = from;
    while (i >= 0 && i < to) {
      byte b = data[i];
      if (b == '"' || b == '\'') {
        i = Bytes.find(data, i + 1, to, (char) b) + 1;
      } else if (Bytes.startsWith(data, i, to, "<!--")) {
        i = commentEnd(data, i + "<!--".length(), to);
      } else if (b == '<' && i + 1 < to && !(inSubset && begins(data, i, to))) {
        return Tag.MALFORMED;
      } else if (b == '>' && !inSubset) {
        return i + 1;
      } else {
        inSubset = b == '[' || (inSubset && b != ']');
        i++;
      }
    }
    return i < 0 ? i : Tag.UNFINISHED;
  }

  private static int after(byte[] data, int from, int to, String closer) {
    char first = closer.charAt(0);
    for (int i = Bytes.find(data, from, to, first);
        i < to;
        i = Bytes.find(data, i + 1, to, first)) {
      if (Bytes.startsWith(data, i, to, closer)) {
        return i + closer.length();
      }
    }
    return Tag.UNFINISHED;
  }
}

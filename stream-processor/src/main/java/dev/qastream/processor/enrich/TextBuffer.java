package dev.qastream.processor.enrich;

import java.util.Arrays;

/** The text of one passage. Gaps are owed until text follows, so none is left at either end. */
final class TextBuffer {
  private char[] chars;
  private int length;
  private boolean spaceOwed;
  private int breaksOwed;
  private String margin = "";
  private String marker = "";

  TextBuffer(int capacity) {
    chars = new char[capacity];
  }

  /** Adds text as a browser shows it, each run of white space being one space. */
  void flow(String text, int from, int to) {
    int start = from;
    while (start < to && text.charAt(start) <= ' ') {
      spaceOwed = true;
      start++;
    }
    if (start == to) {
      return;
    }
    settle();
    reserve(to - start);
    char[] out = chars;
    int end = length;
    text.getChars(start, to, out, end);
    boolean inGap = false;
    for (int i = end, limit = end + to - start; i < limit; i++) {
      char c = out[i];
      boolean space = c <= ' ';
      out[end] = space ? ' ' : c;
      end += space && inGap ? 0 : 1;
      inGap = space;
    }
    spaceOwed = inGap;
    length = inGap ? end - 1 : end;
  }

  /** Adds text with its white space as it is. */
  void keep(String text, int from, int to) {
    if (from < to) {
      settle();
      append(text, from, to);
    }
  }

  void space() {
    spaceOwed = true;
  }

  /** Ends the line (1) or the paragraph (2). */
  void breaks(int count) {
    breaksOwed = Math.max(breaksOwed, count);
  }

  /** Sets what each line from now on begins with. */
  void margin(String newMargin) {
    margin = newMargin;
    marker = "";
  }

  /** Sets what the next line begins with in place of the margin. */
  void marker(String newMarker) {
    marker = newMarker;
  }

  /** Returns the text and empties the buffer. */
  String take() {
    String text = new String(chars, 0, length);
    length = 0;
    breaksOwed = 0;
    spaceOwed = false;
    return text;
  }

  private void settle() {
    if (length == 0 || breaksOwed > 0) {
      append("\n\n", 0, length == 0 ? 0 : breaksOwed);
      String lead = marker.isEmpty() ? margin : marker;
      append(lead, 0, lead.length());
      marker = "";
    } else if (spaceOwed) {
      append(" ", 0, 1);
    }
    breaksOwed = 0;
    spaceOwed = false;
  }

  private void append(String text, int from, int to) {
    reserve(to - from);
    text.getChars(from, to, chars, length);
    length += to - from;
  }

  private void reserve(int more) {
    if (length + more > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(length + more, chars.length * 2));
    }
  }
}

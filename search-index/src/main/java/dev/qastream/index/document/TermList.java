package dev.qastream.index.document;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;

/** The value of a text field: finished terms with a space between them. Reused for each post. */
final class TermList {
  /** The mapping's analyzer drops this term but keeps its position, so no phrase spans it. */
  private static final String GAP = ";";

  private char[] chars = new char[4096];
  private int length;

  void add(String term) {
    reserve(term.length() + 1);
    term.getChars(0, term.length(), chars, length);
    length += term.length();
    chars[length++] = ' ';
  }

  /** Ends a stretch of text. */
  void gap() {
    if (length > 0) {
      add(GAP);
    }
  }

  /** Appends the other list's terms and empties it. */
  void takeAll(TermList other) {
    reserve(other.length);
    System.arraycopy(other.chars, 0, chars, length, other.length);
    length += other.length;
    other.clear();
  }

  void clear() {
    length = 0;
  }

  void write(String field, JsonGenerator out) throws IOException {
    out.writeFieldName(field);
    out.writeString(chars, 0, Math.max(0, length - 1));
  }

  void writeIfAny(String field, JsonGenerator out) throws IOException {
    if (length > 0) {
      write(field, out);
    }
  }

  private void reserve(int more) {
    if (length + more > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(length + more, 2 * chars.length));
    }
  }
}

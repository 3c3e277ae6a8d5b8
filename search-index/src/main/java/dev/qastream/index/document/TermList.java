package dev.qastream.index.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The value of a text field: finished terms with a space between them, held as the bytes of a JSON
 * string. Reused for each post.
 */
final class TermList {
  /** The mapping's analyzer drops this term but keeps its position, so no phrase spans it. */
  private static final String GAP = ";";

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private byte[] bytes = new byte[4096];
  private int length;

  void add(String term) {
    reserve(term.length() + 1);
    int end = length;
    for (int i = 0; i < term.length(); i++) {
      char c = term.charAt(i);
      if (!needsNoEscape(c)) {
        addEscaped(term);
        return;
      }
      bytes[end++] = (byte) c;
    }
    bytes[end] = ' ';
    length = end + 1;
  }

  /** Adds the first characters of two longs that are packed as in {@link ShortWords}. */
  void add(long head, long tail, int count) {
    reserve(2 * Long.BYTES + 1);
    LONGS.set(bytes, length, head);
    LONGS.set(bytes, length + Long.BYTES, tail);
    length += count;
    bytes[length++] = ' ';
  }

  /** Replaces the last character of the term just added. */
  void changeLast(byte character) {
    bytes[length - 2] = character;
  }

  /** Whether JSON holds the character as the one byte of its code. */
  static boolean needsNoEscape(char c) {
    return c >= ' ' && c < 0x80 && c != '"' && c != '\\';
  }

  /** Ends a stretch of text. */
  void gap() {
    if (length > 0) {
      add(GAP);
    }
  }

  /** Appends the other list's terms and empties it. */
  void takeAll(TermList other) {
    append(other.bytes, other.length);
    other.clear();
  }

  void clear() {
    length = 0;
  }

  void write(String field, JsonGenerator out) throws IOException {
    out.writeFieldName(field);
    out.writeRawUTF8String(bytes, 0, Math.max(0, length - 1));
  }

  void writeIfAny(String field, JsonGenerator out) throws IOException {
    if (length > 0) {
      write(field, out);
    }
  }

  private void addEscaped(String term) {
    // A term cut to its length may end in half a surrogate pair, which quoteAsUTF8 would refuse.
    byte[] escaped =
        new String(JsonStringEncoder.getInstance().quoteAsString(term + ' ')).getBytes(UTF_8);
    append(escaped, escaped.length);
  }

  private void append(byte[] more, int count) {
    reserve(count);
    System.arraycopy(more, 0, bytes, length, count);
    length += count;
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, 2 * bytes.length));
    }
  }
}

package dev.qastream.formats.csv;

import dev.qastream.formats.Bytes;
import dev.qastream.formats.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one record at a time, and keeps the last. Quoted fields may span lines. */
final class Line {
  static final int UNFINISHED = -1;
  static final int MALFORMED = -2;

  /** In capitals only: {@code null} and {@code nan} are tags. */
  private static final Set<String> NULLS = Set.of("NA", "NULL", "NaN", "\\N");

  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])|\"(\")");

  private final Dialect dialect;
  private final int maxFields;
  private final int[] starts;
  private final int[] ends;
  private final boolean[] quoted;
  private int size;

  Line(Dialect dialect, int maxFields) {
    this.dialect = dialect;
    this.maxFields = maxFields;
    this.starts = new int[maxFields];
    this.ends = new int[maxFields];
    this.quoted = new boolean[maxFields];
  }

  /**
   * Reads the record at {@code from}; returns its end, before the line break, or a constant.
   *
   * @param last whether the data ends at {@code to} for good
   */
  int read(byte[] data, int from, int to, boolean last) {
    size = 0;
    int at = from;
    while (size < maxFields) {
      at = field(data, at, to);
      if (at < 0 || (at == to && !last)) {
        return at < 0 ? at : UNFINISHED;
      }
      size++;
      if (at == to || isBreak(data[at])) {
        return at;
      }
      at++;
    }
    return MALFORMED;
  }

  int size() {
    return size;
  }

  /** Whether the fields from that one on are empty. */
  boolean isBlankFrom(byte[] data, int first) {
    for (int i = first; i < size; i++) {
      if (Bytes.skipSpace(data, starts[i], ends[i]) < ends[i]) {
        return false;
      }
    }
    return true;
  }

  boolean beginsWithDigit(byte[] data, int index) {
    int at = Bytes.skipSpace(data, starts[index], ends[index]);
    return at < ends[index] && data[at] >= '0' && data[at] <= '9';
  }

  byte[] bytes(byte[] data, int index) {
    return Arrays.copyOfRange(data, starts[index], ends[index]);
  }

  /** The fields with their line breaks as LF; null if one is not UTF-8. */
  @Nullable List<String> texts(byte[] data) {
    List<String> texts = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      String text = Utf8.decode(data, starts[i], ends[i]);
      if (text == null) {
        return null;
      }
      texts.add(quoted[i] ? unescape(text) : NULLS.contains(text.strip()) ? "" : text.strip());
    }
    return texts;
  }

  static boolean isBreak(byte b) {
    return b == '\n' || b == '\r';
  }

  private String unescape(String text) {
    String plain =
        dialect.backslashes()
            ? ESCAPE.matcher(text).replaceAll("$1$2")
            : text.replace("\"\"", "\"");
    return plain.indexOf('\r') < 0 ? plain : plain.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Returns the index of the separator or line break after the field. */
  private int field(byte[] data, int from, int to) {
    int at = skipBlanks(data, from, to);
    quoted[size] = at < to && data[at] == '"';
    if (!quoted[size]) {
      while (at < to && data[at] != dialect.separator() && !isBreak(data[at])) {
        at++;
      }
      starts[size] = from;
      ends[size] = at;
      return at;
    }
    int close = closingQuote(data, at + 1, to);
    if (close == to) {
      return UNFINISHED;
    }
    starts[size] = at + 1;
    ends[size] = close;
    at = skipBlanks(data, close + 1, to);
    return at == to || data[at] == dialect.separator() || isBreak(data[at]) ? at : MALFORMED;
  }

  private int closingQuote(byte[] data, int from, int to) {
    int at = from;
    while (at < to) {
      at = Bytes.find(data, at, to, '"', dialect.backslashes() ? '\\' : '"');
      if (at == to || (data[at] == '"' && (at + 1 == to || data[at + 1] != '"'))) {
        return at;
      }
      at += 2;
    }
    return to;
  }

  private static int skipBlanks(byte[] data, int from, int to) {
    int at = from;
    while (at < to && data[at] == ' ') {
      at++;
    }
    return at;
  }
}

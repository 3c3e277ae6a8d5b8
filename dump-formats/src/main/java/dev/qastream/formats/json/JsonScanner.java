package dev.qastream.formats.json;

import dev.qastream.formats.Bytes;
import dev.qastream.formats.Limits;

/**
 * Splits JSON into records, damage and the punctuation around them, by brackets and quotes alone.
 * It can begin between any two records: of an array, of an envelope, or on lines of their own.
 */
final class JsonScanner {
  enum Kind {
    RECORD,
    DAMAGE,
    /** An array of records begins. */
    OPEN,
    CLOSE,
    FILLER
  }

  static final int UNFINISHED = -1;
  private static final int MALFORMED = -2;

  private final String envelope;
  private final String opener;
  private final boolean[] inArray = new boolean[Limits.NESTING + 1];
  private Kind kind = Kind.FILLER;
  private String fault = "";

  JsonScanner(String envelope, String opener) {
    this.envelope = envelope.isEmpty() ? "" : '"' + envelope + '"';
    this.opener = opener;
  }

  /**
   * Reads the item at {@code from} and returns its end, or {@link #UNFINISHED}.
   *
   * @param last whether the data ends at {@code to} for good
   */
  int next(byte[] data, int from, int to, boolean last) {
    kind = Kind.FILLER;
    fault = "the record is not valid JSON, or is cut short";
    int end = item(data, from, to, last);
    if (end >= 0 || (end == UNFINISHED && !last)) {
      return end;
    }
    kind = Kind.DAMAGE;
    int resume = nextRecord(data, from + 1, to);
    return resume >= 0 ? resume : last ? to : UNFINISHED;
  }

  /** Where the next record begins; else {@code ~index} to search on from. */
  int nextRecord(byte[] data, int from, int to) {
    char first = opener.charAt(0);
    for (int i = Bytes.find(data, from, to, first);
        i < to;
        i = Bytes.find(data, i + 1, to, first)) {
      if (to - i < opener.length()) {
        return ~i;
      }
      if (Bytes.startsWith(data, i, to, opener)) {
        return i;
      }
    }
    return ~to;
  }

  Kind kind() {
    return kind;
  }

  String fault() {
    return fault;
  }

  private int item(byte[] data, int from, int to, boolean last) {
    byte first = data[from];
    if (first == ',' || Bytes.isSpace(first) || first == '`' || first == 0x1e) {
      return Bytes.skipSpace(data, from + 1, to);
    }
    if (Bytes.startsWithByteOrderMark(data, from, to)) {
      return from + 3;
    }
    if (Bytes.startsWith(data, from, to, "//")) {
      int stop = Bytes.find(data, from, to, '\n', '\r');
      return stop == to && !last ? UNFINISHED : stop;
    }
    if (first == '{') {
      kind = Kind.RECORD;
      return object(data, from + 1, to, !envelope.isEmpty());
    }
    int next = Bytes.skipSpace(data, from + 1, to);
    if (first == ']') {
      kind = Kind.CLOSE;
      return restOfEnvelope(data, from + 1, to, last);
    }
    if (first == '[' && (next == to || data[next] == '{' || data[next] == ']')) {
      kind = Kind.OPEN;
      return next == to && !last ? UNFINISHED : from + 1;
    }
    fault = "the record is not a JSON object";
    return MALFORMED;
  }

  /** After the array of an envelope come its other keys and its brace. */
  private int restOfEnvelope(byte[] data, int from, int to, boolean last) {
    if (envelope.isEmpty()) {
      return from;
    }
    int next = Bytes.skipSpace(data, from, to);
    int key = next < to && data[next] == ',' ? Bytes.skipSpace(data, next + 1, to) : next;
    if (key == to) {
      return last ? from : UNFINISHED;
    }
    return data[key] == '"' || data[key] == '}' ? object(data, key, to, false) : from;
  }

  /** Reads to the end of the object that is open at {@code from}, or into its array of records. */
  private int object(byte[] data, int from, int to, boolean mayBeEnvelope) {
    int depth = 1;
    inArray[depth] = false;
    byte previous = '{';
    boolean afterEnvelopeKey = false;
    for (int i = from; i < to; i++) {
      byte b = data[i];
      if (b == '"') {
        afterEnvelopeKey = mayBeEnvelope && depth == 1 && Bytes.startsWith(data, i, to, envelope);
        i = closingQuote(data, i + 1, to);
        if (i < 0) {
          return i;
        }
      } else if (b == '{' || b == '[') {
        if (previous != ':' && !(inArray[depth] && (previous == ',' || previous == '['))) {
          return MALFORMED;
        } else if (b == '[' && depth == 1 && afterEnvelopeKey) {
          kind = Kind.OPEN;
          return i + 1;
        } else if (depth == Limits.NESTING) {
          fault = "objects and arrays nest deeper than the limit of " + Limits.NESTING;
          return MALFORMED;
        }
        inArray[++depth] = b == '[';
      } else if (b == '}' || b == ']') {
        if (inArray[depth] != (b == ']')) {
          return MALFORMED;
        } else if (--depth == 0) {
          return i + 1;
        }
      }
      previous = Bytes.isSpace(b) ? previous : b;
    }
    return UNFINISHED;
  }

  private static int closingQuote(byte[] data, int from, int to) {
    int at = from;
    while (at < to) {
      int stop = Bytes.find(data, at, to, '"', '\\');
      if (Bytes.find(data, at, stop, '\n') < stop) {
        return MALFORMED;
      }
      if (stop < to && data[stop] == '"') {
        return stop;
      }
      at = stop + 2;
    }
    return UNFINISHED;
  }
}

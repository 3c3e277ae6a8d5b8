package dev.qastream.formats.csv;

import dev.qastream.formats.Bytes;

/**
 * Splits CSV into records, damage and filler. After a lost quote, a CSV library misreads all that
 * follows; this takes up again at the next line that begins a plausible record.
 */
final class CsvScanner {
  enum Kind {
    RECORD,
    DAMAGE,
    FILLER
  }

  static final int UNFINISHED = Line.UNFINISHED;

  /** Empty ones may follow the last column, and two records may be spliced. */
  private static final int SPARE_FIELDS = 16;

  private final int width;
  private final int idIndex;
  private final Line line;
  private Kind kind = Kind.FILLER;
  private String fault = "";

  /**
   * @param idIndex the column that holds a number in every record; -1 if there is none
   */
  CsvScanner(Dialect dialect, int width, int idIndex) {
    this.width = width;
    this.idIndex = idIndex;
    this.line = new Line(dialect, 2 * width + SPARE_FIELDS);
  }

  /**
   * Reads the item at {@code from} and returns its end, or {@link #UNFINISHED}.
   *
   * @param last whether the data ends at {@code to} for good
   */
  int next(byte[] data, int from, int to, boolean last) {
    kind = Kind.FILLER;
    if (Line.isBreak(data[from])) {
      return from + 1;
    }
    int end = line.read(data, from, to, last);
    if (end == UNFINISHED && !last) {
      return end;
    }
    if (end >= 0 && line.isBlankFrom(data, 0)) {
      return end;
    }
    if (end >= 0 && line.size() >= width && line.isBlankFrom(data, width)) {
      kind = Kind.RECORD;
      return end;
    }
    if (data[from] == '#' || Bytes.startsWith(data, from, to, "```") || data[from] == 0x1a) {
      int stop = Bytes.find(data, from, to, '\n', '\r');
      return stop == to && !last ? UNFINISHED : stop;
    }
    kind = Kind.DAMAGE;
    fault =
        end < 0
            ? "the record has a quote too many or too few, or is cut short"
            : "the record has " + line.size() + " fields, and the header " + width;
    int resume = nextRecord(data, from, to, last);
    return resume >= 0 ? resume : last ? to : UNFINISHED;
  }

  /**
   * The line after {@code from} on which a record begins; else {@code ~index} to search on from.
   */
  int nextRecord(byte[] data, int from, int to, boolean last) {
    int at = Bytes.find(data, from, to, '\n', '\r');
    for (; at < to; at = Bytes.find(data, at + 1, to, '\n', '\r')) {
      int end = line.read(data, at + 1, to, last);
      if (end == UNFINISHED && !last) {
        return ~at;
      }
      if (end >= 0 && isPlausible(data)) {
        return at + 1;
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

  /** The fields of the record. */
  Line line() {
    return line;
  }

  /** With an id to go by, a damaged record counts too, so that each is a dead letter of its own. */
  private boolean isPlausible(byte[] data) {
    if (idIndex < 0) {
      return line.size() == width && !line.isBlankFrom(data, 0);
    }
    return line.size() > Math.max(idIndex, width / 2) && line.beginsWithDigit(data, idIndex);
  }
}

package dev.qastream.formats.csv;

import dev.qastream.formats.Bytes;
import java.util.ArrayList;
import java.util.List;

/**
 * A line that may be a CSV file's header.
 *
 * @param first whether it is the first line that is not blank
 * @param end the index after it
 * @param sound how many of the first records after it have its number of fields
 * @param damaged how many have not
 */
record Heading(
    Dialect dialect, List<String> names, boolean first, int end, int sound, int damaged) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int LINES_TRIED = 30;
  private static final int MAX_COLUMNS = 500;
  private static final int LONGEST_NAME = 80;
  private static final int RECORDS_TRIED = 200;

  /**
   * Each of the first lines with each separator that splits it into names, in the file's order.
   *
   * @param whole whether the data is all of the file
   */
  static List<Heading> candidates(byte[] data, boolean whole) {
    List<Heading> headings = new ArrayList<>();
    int at = 0;
    for (int tried = 0; at < data.length && tried < LINES_TRIED; tried++) {
      int stop = Bytes.find(data, at, data.length, '\n', '\r');
      for (char separator : SEPARATORS) {
        Line line = new Line(new Dialect(separator, false), MAX_COLUMNS);
        int end = line.read(data, at, data.length, true);
        List<String> names = end < 0 ? null : line.texts(data);
        if (names != null && areNames(names)) {
          Heading plain = tried(new Dialect(separator, false), trimmed(names), data, end, whole);
          Heading escaped = tried(new Dialect(separator, true), trimmed(names), data, end, whole);
          headings.add(
              escaped.damaged < plain.damaged && escaped.sound > plain.sound ? escaped : plain);
        }
      }
      at = stop + (Bytes.startsWith(data, stop, data.length, "\r\n") ? 2 : 1);
    }
    return headings;
  }

  /** Whether the lines below it are a table, whatever its columns mean. */
  boolean headsATable() {
    return sound > 0 && sound >= 5 * damaged;
  }

  private static boolean areNames(List<String> names) {
    return names.stream().filter(name -> !name.isBlank()).count() > 1
        && names.stream().allMatch(name -> name.length() <= LONGEST_NAME);
  }

  private static List<String> trimmed(List<String> names) {
    int size = names.size();
    while (names.get(size - 1).isBlank()) {
      size--;
    }
    return List.copyOf(names.subList(0, size));
  }

  private static Heading tried(
      Dialect dialect, List<String> names, byte[] data, int end, boolean whole) {
    CsvScanner scanner = new CsvScanner(dialect, names.size(), -1);
    int sound = 0;
    int damaged = 0;
    int at = end;
    while (at >= 0 && at < data.length && sound + damaged < RECORDS_TRIED) {
      int from = at;
      at = scanner.next(data, from, data.length, whole);
      sound += at >= 0 && scanner.kind() == CsvScanner.Kind.RECORD ? 1 : 0;
      if (scanner.kind() == CsvScanner.Kind.DAMAGE) {
        damaged += Math.max(1, Bytes.count(data, from, at < 0 ? data.length : at, '\n'));
      }
    }
    boolean first = Bytes.find(data, Bytes.skipSpace(data, 0, end), end, '\n', '\r') == end;
    return new Heading(dialect, names, first, end, sound, damaged);
  }
}

package dev.qastream.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.Bytes;
import dev.qastream.formats.Slice;
import dev.qastream.formats.cell.Aliases;
import dev.qastream.formats.cell.BadValueException;
import dev.qastream.formats.cell.Cells;
import dev.qastream.formats.cell.Column;
import dev.qastream.formats.cell.Place;
import dev.qastream.formats.cell.Records;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Reads the rows of one slice. */
final class XmlReader {
  private static final int COLUMNS = Column.values().length;

  private final byte[] data;
  private final long firstLine;
  private final Table table;
  private final Set<Column> wanted;
  private final XmlScanner scanner;
  private final Names names;
  private final XmlText text = new XmlText();
  private final Column[] columns = Column.values();
  private final int[] chosen = new int[COLUMNS];
  private final int[] ranks = new int[COLUMNS];

  /**
   * @param wanted the columns to decode
   */
  XmlReader(Slice slice, XmlShape shape, Set<Column> wanted) {
    this.data = slice.data();
    this.firstLine = slice.line();
    this.table = shape.table();
    this.wanted = wanted;
    this.scanner = new XmlScanner(shape.row(), shape.root());
    this.names = new Names(table);
  }

  void read(Records records) {
    long line = firstLine;
    int at = 0;
    while (at < data.length) {
      int start = at;
      int end = scanner.next(data, start, data.length, true);
      long endLine = line + Bytes.count(data, start, end, '\n');
      XmlScanner.Kind kind = scanner.kind();
      if (kind == XmlScanner.Kind.DAMAGE) {
        records.reject(scanner.fault(), place(start, end, line, endLine));
      } else if (kind == XmlScanner.Kind.ROW || kind == XmlScanner.Kind.OTHER) {
        element(start, place(start, end, line, endLine), records);
      }
      line = endLine;
      at = end;
    }
  }

  private Place place(int start, int end, long line, long endLine) {
    return new Place(line, endLine, () -> new String(data, start, end - start, UTF_8).strip());
  }

  private void element(int start, Place place, Records records) {
    try {
      choose(start);
      Cells cells = cells();
      if (scanner.kind() == XmlScanner.Kind.ROW || cells.has(Column.ID)) {
        records.records(table, List.of(cells), place);
      } else {
        records.row(new Row.Skipped("not a row", place.line()));
      }
    } catch (BadValueException e) {
      records.reject(e.reason(), place);
    }
  }

  /** Picks, for each column, the value with the surest name. */
  private void choose(int row) throws BadValueException {
    Spans spans = scanner.values();
    Arrays.fill(ranks, Integer.MAX_VALUE);
    for (int i = 0; i < spans.size(); i++) {
      Names.Name name = names.get(data, spans, i);
      Aliases.Match match = name.match();
      if (name.repeatsIn(row) && (match != null || i < scanner.attributeCount())) {
        throw new BadValueException(
            BadValueException.quote(spans.name(data, i))
                + " appears twice in the row, as when two rows are spliced together");
      }
      if (match != null && match.rank() < ranks[match.column().ordinal()]) {
        ranks[match.column().ordinal()] = match.rank();
        chosen[match.column().ordinal()] = i;
      }
    }
  }

  private Cells cells() throws BadValueException {
    Spans spans = scanner.values();
    Cells cells = Cells.ofDump();
    for (Column column : columns) {
      if (ranks[column.ordinal()] != Integer.MAX_VALUE && wanted.contains(column)) {
        int index = chosen[column.ordinal()];
        int from = spans.valueStart(index);
        int to = spans.valueEnd(index);
        cells.put(
            column,
            index < scanner.attributeCount()
                ? text.attribute(data, from, to)
                : text.content(data, from, to, column == Column.BODY));
      }
    }
    return cells;
  }
}

package dev.qastream.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.Bytes;
import dev.qastream.formats.Slice;
import dev.qastream.formats.Utf8;
import dev.qastream.formats.cell.BadValueException;
import dev.qastream.formats.cell.Cells;
import dev.qastream.formats.cell.Column;
import dev.qastream.formats.cell.Place;
import dev.qastream.formats.cell.Records;
import dev.qastream.formats.export.Plan;
import dev.qastream.formats.row.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads the records of one slice. */
final class CsvReader {
  /** The records of one question that hold a tag each. */
  private record Group(List<String> values, StringJoiner tags, Place place) {}

  private final List<String> names;
  private final Plan plan;
  private final int idIndex;
  private final int tagIndex;
  private final CsvScanner scanner;
  private final Records records;
  private final List<Row> afterGroup = new ArrayList<>();
  private @Nullable Group group;

  CsvReader(CsvShape shape, Records records) {
    this.names = shape.names();
    this.plan = shape.plan();
    this.idIndex = plan.idIndex();
    this.tagIndex = plan.singleTagIndex();
    this.scanner = new CsvScanner(shape.dialect(), names.size(), idIndex);
    this.records = records;
  }

  void read(Slice slice) {
    byte[] data = slice.data();
    long line = slice.line();
    int at = 0;
    while (at < data.length) {
      int start = at;
      int end = scanner.next(data, start, data.length, true);
      long endLine = line + Bytes.count(data, start, end, '\n');
      Place place =
          new Place(line, endLine, () -> new String(data, start, end - start, UTF_8).strip());
      if (scanner.kind() == CsvScanner.Kind.DAMAGE) {
        judge(new Row.Rejected(scanner.fault(), place.text().get(), line));
      } else if (scanner.kind() == CsvScanner.Kind.RECORD) {
        record(scanner.line().texts(data), place);
      }
      line = endLine;
      at = end;
    }
    endGroup();
  }

  private void record(@Nullable List<String> values, Place place) {
    if (values == null) {
      judge(new Row.Rejected(Utf8.INVALID, place.text().get(), place.line()));
    } else if (isHeader(values)) {
      judge(new Row.Skipped("repeated header", place.line()));
    } else if (tagIndex < 0) {
      pass(values, place);
    } else {
      if (group == null || !group.values().get(idIndex).equals(values.get(idIndex))) {
        endGroup();
        group = new Group(values, new StringJoiner("|"), place);
      }
      group.tags().add(values.get(tagIndex));
    }
  }

  /** Files that were joined end to end repeat it. */
  private boolean isHeader(List<String> values) {
    int last = names.size() - 1;
    return values.get(last).equals(names.get(last))
        && Column.key(values.get(0)).equals(Column.key(names.get(0)))
        && values.subList(1, names.size()).equals(names.subList(1, names.size()));
  }

  private void judge(Row row) {
    if (group == null) {
      records.row(row);
    } else {
      afterGroup.add(row);
    }
  }

  private void endGroup() {
    if (group != null) {
      group.values().set(tagIndex, group.tags().toString());
      pass(group.values(), group.place());
      group = null;
    }
    afterGroup.forEach(records::row);
    afterGroup.clear();
  }

  private void pass(List<String> values, Place place) {
    try {
      records.records(plan.table(), plan.read(values, Cells.ofExport()), place);
    } catch (BadValueException e) {
      records.reject(e.reason(), place);
    }
  }
}

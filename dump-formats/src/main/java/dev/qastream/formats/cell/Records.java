package dev.qastream.formats.cell;

import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.util.List;
import java.util.function.Supplier;

/** Takes what a format finds in a slice, in order. */
public interface Records {
  /** The one or two posts of a record, or its comment, user or link. */
  void records(Table table, List<Cells> parts, Place place);

  /** Rows that are costly to make and have no dates, so that a survey need not make them. */
  void later(Supplier<List<Row>> rows);

  /** A record that its format has already judged: skipped or rejected. */
  void row(Row row);

  default void reject(String reason, Place place) {
    row(new Row.Rejected(reason, place.text().get(), place.line()));
  }
}

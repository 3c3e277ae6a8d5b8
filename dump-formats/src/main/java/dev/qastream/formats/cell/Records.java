package dev.qastream.formats.cell;

import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;

/** Takes what a format finds in a slice, in order. */
public interface Records {
  void record(Table table, Cells cells, Place place);

  /** A record that its format has already judged: skipped or rejected. */
  void row(Row row);

  default void reject(String reason, Place place) {
    row(new Row.Rejected(reason, place.text().get(), place.line()));
  }
}

package dev.qastream.formats.cell;

import dev.qastream.formats.DateOrder;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes records on as rows. */
public final class Rows implements Records {
  private final @Nullable DateOrder order;
  private final Consumer<Row> rows;

  public Rows(@Nullable DateOrder order, Consumer<Row> rows) {
    this.order = order;
    this.rows = rows;
  }

  @Override
  public void record(Table table, Cells cells, Place place) {
    try {
      row(new RowBuilder(cells, order, place).build(table));
    } catch (BadValueException e) {
      reject(e.reason(), place);
    }
  }

  @Override
  public void row(Row row) {
    rows.accept(row);
  }
}

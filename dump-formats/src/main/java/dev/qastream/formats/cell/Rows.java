package dev.qastream.formats.cell;

import dev.qastream.formats.DateOrder;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
  public void records(Table table, List<Cells> parts, Place place) {
    for (Cells cells : parts) {
      try {
        row(new RowBuilder(cells, order, place).build(table));
      } catch (BadValueException e) {
        reject(e.reason(), place);
      }
    }
  }

  @Override
  public void later(Supplier<List<Row>> made) {
    made.get().forEach(rows);
  }

  @Override
  public void row(Row row) {
    rows.accept(row);
  }
}

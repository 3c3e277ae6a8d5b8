package dev.qastream.formats.cell;

import org.jspecify.annotations.Nullable;

/** The values of one post, comment, user or link, as text. */
public final class Cells {
  private static final int COLUMNS = Column.values().length;

  private final @Nullable String[] values = new String[COLUMNS];
  private final boolean dump;
  private long stated;

  private Cells(boolean dump) {
    this.dump = dump;
  }

  /** A row of a dump: it has an id, its body is HTML, and what it leaves out is null. */
  public static Cells ofDump() {
    return new Cells(true);
  }

  /** A record of an export, which says nothing of the columns that it lacks. */
  public static Cells ofExport() {
    return new Cells(false);
  }

  /** States the column. A blank value is null, and the first other value stays. */
  public void put(Column column, @Nullable String value) {
    stated |= 1L << column.ordinal();
    if (value != null && values[column.ordinal()] == null && !value.isBlank()) {
      values[column.ordinal()] = value;
    }
  }

  public @Nullable String get(Column column) {
    return values[column.ordinal()];
  }

  public boolean has(Column column) {
    return get(column) != null;
  }

  public boolean states(Column column) {
    return dump || (stated & (1L << column.ordinal())) != 0;
  }

  boolean dump() {
    return dump;
  }
}

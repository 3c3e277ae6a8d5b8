package dev.qastream.formats.xml;

import dev.qastream.formats.cell.Aliases;
import dev.qastream.formats.row.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attribute names of one slice, each looked up once. */
final class Names {
  /** One spelling of a name. */
  static final class Name {
    private final byte[] bytes;
    private final Aliases.@Nullable Match match;
    private int lastRow = -1;

    private Name(byte[] bytes, Aliases.@Nullable Match match) {
      this.bytes = bytes;
      this.match = match;
    }

    Aliases.@Nullable Match match() {
      return match;
    }

    /** Notes the name as met in that row, and tells whether it had been already. */
    boolean repeatsIn(int row) {
      boolean repeats = lastRow == row;
      lastRow = row;
      return repeats;
    }
  }

  private static final int SLOTS = 256;

  private final Table table;
  private final @Nullable Name[] recent = new Name[SLOTS];
  private final Map<String, Name> all = new HashMap<>();

  Names(Table table) {
    this.table = table;
  }

  Name get(byte[] data, Spans spans, int index) {
    int from = spans.nameStart(index);
    int to = spans.nameEnd(index);
    int slot = (31 * (to - from) + 7 * data[from] + data[to - 1]) & (SLOTS - 1);
    Name name = recent[slot];
    if (name == null || !Arrays.equals(name.bytes, 0, name.bytes.length, data, from, to)) {
      name =
          all.computeIfAbsent(
              spans.name(data, index),
              text -> new Name(Arrays.copyOfRange(data, from, to), Aliases.match(table, text)));
      recent[slot] = name;
    }
    return name;
  }
}

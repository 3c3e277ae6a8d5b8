package dev.qastream.formats.xml;

import dev.qastream.formats.Bytes;
import dev.qastream.formats.Limits;
import dev.qastream.formats.Window;
import dev.qastream.formats.cell.Aliases;
import dev.qastream.formats.cell.Column;
import dev.qastream.formats.row.Table;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The root and the first sound row of an XML file.
 *
 * @param root empty for a fragment
 * @param row empty if no element looks like a row of a dump
 * @param names the row's attributes and children; without a row, those of the fullest element
 */
record Outline(String root, String row, List<String> names) {
  /** Enough to get past a heading and some damaged rows. */
  private static final int TAGS_TRIED = 500;

  static Outline of(Window window) {
    byte[] data = window.array();
    int to = window.offset() + window.size();
    String root = null;
    List<String> fullest = List.of();
    Tag tag = new Tag();
    int at = Bytes.find(data, window.offset(), to, '<');
    for (int tried = 0; at < to && tried < TAGS_TRIED; tried++) {
      boolean markup = Markup.begins(data, at, to);
      int end = markup ? Markup.end(data, at, to) : tag.read(data, at, to, new Spans());
      if (!markup && !tag.closes()) {
        String name = tag.name(data);
        List<String> names = end < 0 ? List.of() : names(name, data, at, to);
        if (isRow(names)) {
          return new Outline(root == null || root.equals(name) ? "" : root, name, names);
        }
        fullest = names.size() > fullest.size() ? names : fullest;
        root = root == null && end >= 0 ? name : root;
      }
      at = Bytes.find(data, Math.max(end, at + 1), to, '<');
    }
    return new Outline(root == null ? "" : root, "", fullest);
  }

  /** Null for a table that qastream does not use. */
  @Nullable Table table() {
    return Aliases.isUnused(names) ? null : Aliases.table(names);
  }

  private static List<String> names(String element, byte[] data, int from, int to) {
    XmlScanner scanner = new XmlScanner(element, "");
    int end = scanner.item(data, from, Math.min(to, from + Limits.RECORD_BYTES));
    List<String> names = new ArrayList<>();
    if (end >= 0 && scanner.kind() == XmlScanner.Kind.ROW) {
      for (int i = 0; i < scanner.values().size(); i++) {
        names.add(scanner.values().name(data, i));
      }
    }
    return names.stream().distinct().toList();
  }

  private static boolean isRow(List<String> names) {
    Table table = Aliases.table(names);
    Set<Column> columns = EnumSet.noneOf(Column.class);
    for (String name : names) {
      Aliases.Match match = Aliases.match(table, name);
      if (match != null && (match.rank() == 0 || match.column() == Column.ID)) {
        columns.add(match.column());
      }
    }
    boolean post =
        columns.contains(Column.TYPE)
            || (columns.contains(Column.ID) && columns.contains(Column.BODY));
    return post || table != Table.POSTS || Aliases.isUnused(names);
  }
}

package dev.qastream.formats.xml;

import dev.qastream.formats.DateOrder;
import dev.qastream.formats.row.Table;
import org.jspecify.annotations.Nullable;

/**
 * How one XML file is laid out; the context of its slices.
 *
 * @param row the name of the rows' element
 * @param root the name of the outermost element; empty for a fragment
 */
record XmlShape(Table table, String row, String root, @Nullable DateOrder order) {
  static XmlShape of(String context) {
    String[] parts = context.split(" ", -1);
    return new XmlShape(
        Table.ofLabel(parts[0]),
        parts[1],
        parts[2],
        parts[3].isEmpty() ? null : DateOrder.valueOf(parts[3]));
  }

  String context() {
    return String.join(" ", table.label(), row, root, order == null ? "" : order.name());
  }
}

package dev.qastream.cli.status;

import dev.qastream.support.terminal.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows of text in aligned columns. Every cell is made safe for a terminal. */
final class Table {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /**
   * @param alignment {@code l} or {@code r} for each column
   */
  Table(String alignment, String... headings) {
    this.alignment = alignment;
    add(headings);
  }

  void add(String... cells) {
    rows.add(Stream.of(cells).map(SafeText::line).toList());
  }

  /** The headings, then each row. */
  List<String> lines() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append(alignment.charAt(i) == 'r' ? padding + row.get(i) : row.get(i) + padding);
        line.append("  ");
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}

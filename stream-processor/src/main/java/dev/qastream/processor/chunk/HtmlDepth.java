package dev.qastream.processor.chunk;

import java.util.Locale;
import java.util.Set;

/** Finds markup that no author writes, in one pass and without building a tree. */
final class HtmlDepth {
  static final int DEEPEST = 1000;

  /** Tags that are often left open without holding what follows. */
  private static final Set<String> FLAT =
      Set.of("br", "hr", "img", "p", "li", "dt", "dd", "tr", "td", "th", "wbr");

  private HtmlDepth() {}

  static boolean isExcessive(String html) {
    if (html.length() <= DEEPEST * "<b>".length()) {
      return false;
    }
    int depth = 0;
    for (int at = html.indexOf('<'); at >= 0 && depth <= DEEPEST; at = html.indexOf('<', at + 1)) {
      boolean closes = html.startsWith("/", at + 1);
      String name = nameAt(html, at + (closes ? 2 : 1));
      if (!name.isEmpty() && !FLAT.contains(name)) {
        depth = closes ? Math.max(0, depth - 1) : depth + 1;
      }
    }
    return depth > DEEPEST;
  }

  private static String nameAt(String html, int start) {
    int end = start;
    while (end < html.length() && Character.isLetter(html.charAt(end))) {
      end++;
    }
    return html.substring(start, end).toLowerCase(Locale.ROOT);
  }
}

package dev.qastream.processor.enrich;

import java.util.ArrayDeque;
import java.util.Deque;

/** The lists and quotes that are open, and the margin that shows them in plain text. */
final class Nesting {
  /** Deeper levels are not indented further, so that output stays linear in the input. */
  private static final int WIDEST_MARGIN = 16;

  private final Deque<Level> levels = new ArrayDeque<>();

  void openQuote() {
    levels.push(new Level(widened("> "), 0, false));
  }

  void openList(boolean numbered, int first) {
    levels.push(new Level(margin(), first, numbered));
  }

  /** Returns what the item's first line begins with. */
  String openItem() {
    Level list = levels.peek();
    String bullet = list != null && list.numbered ? list.next++ + ". " : "- ";
    String marker = margin() + bullet;
    levels.push(new Level(widened(" ".repeat(bullet.length())), 0, false));
    return marker;
  }

  void close() {
    levels.pop();
  }

  boolean isEmpty() {
    return levels.isEmpty();
  }

  String margin() {
    Level level = levels.peek();
    return level == null ? "" : level.margin;
  }

  private String widened(String by) {
    return margin().length() < WIDEST_MARGIN ? margin() + by : margin();
  }

  private static final class Level {
    private final String margin;
    private final boolean numbered;
    private int next;

    Level(String margin, int next, boolean numbered) {
      this.margin = margin;
      this.next = next;
      this.numbered = numbered;
    }
  }
}

package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.search.Highlighter.Mark;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/**
 * The passage of a body that shows most of a query, as plain text on one line.
 *
 * @param kind prose or code
 */
record Snippet(String text, String kind, List<Mark> marks) {
  private static final int LENGTH = 240;

  /** How much is shown before the first match. */
  private static final int LEAD = 60;

  /** A huge post is looked through only so far. */
  private static final int MAX_SCANNED = 100_000;

  private static final String ELLIPSIS = "\u2026";

  static Snippet of(JsonNode blocks, Highlighter highlighter) {
    Snippet best = new Snippet("", "prose", List.of());
    int bestWorth = -1;
    int room = MAX_SCANNED;
    for (JsonNode block : blocks) {
      String kind = block.path("kind").asText();
      boolean code = kind.equals("code");
      String text = oneLine(block.path("text").asText(), room);
      room -= text.length();
      if (text.isEmpty()) {
        continue;
      }
      List<Mark> marks = highlighter.marks(text, code);
      // The block's start is a candidate too, and prose wins a tie: it reads better.
      for (int i = -1; i < marks.size(); i++) {
        int start = i < 0 ? 0 : Math.min(marks.get(i).start() - LEAD, text.length() - LENGTH);
        int worth = 2 * causesBefore(start + LENGTH, marks, Math.max(i, 0)) + (code ? 0 : 1);
        if (worth > bestWorth) {
          bestWorth = worth;
          best = cut(text, kind, marks, Math.max(start, 0));
        }
      }
    }
    return best;
  }

  private static int causesBefore(int end, List<Mark> marks, int first) {
    var causes = new HashSet<String>();
    for (int i = first; i < marks.size() && marks.get(i).start() < end; i++) {
      causes.add(marks.get(i).cause());
    }
    return causes.size();
  }

  private static Snippet cut(String text, String kind, List<Mark> marks, int from) {
    int start = from == 0 ? 0 : breakNear(text, from, 1);
    int end = from + LENGTH >= text.length() ? text.length() : breakNear(text, from + LENGTH, -1);
    String lead = start > 0 ? ELLIPSIS : "";
    int shift = lead.length() - start;
    var within = new ArrayList<Mark>();
    for (Mark mark : marks) {
      if (mark.end() > start && mark.start() < end) {
        within.add(
            new Mark(
                Math.max(mark.start(), start) + shift,
                Math.min(mark.end(), end) + shift,
                mark.cause()));
      }
    }
    String tail = end < text.length() ? ELLIPSIS : "";
    return new Snippet(lead + text.substring(start, end) + tail, kind, within);
  }

  /** The edge of a word a little way in the given direction, else the edge of a character. */
  private static int breakNear(String text, int at, int direction) {
    for (int step = 0; step < LEAD / 3; step++) {
      int i = at + step * direction;
      if (text.charAt(i) == ' ') {
        return direction > 0 ? i + 1 : i;
      }
    }
    return Character.isLowSurrogate(text.charAt(at)) ? at + direction : at;
  }

  private static String oneLine(String text, int limit) {
    var line = new StringBuilder();
    boolean space = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (line.length() >= limit && !Character.isLowSurrogate(c)) {
        break;
      }
      if (Character.isWhitespace(c)) {
        space = !line.isEmpty();
      } else {
        line.append(space ? " " : "").append(c);
        space = false;
      }
    }
    return line.toString();
  }
}

package dev.qastream.formats.export;

import dev.qastream.formats.cell.Aliases;
import dev.qastream.formats.cell.Column;
import dev.qastream.formats.row.Table;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of one column of an export.
 *
 * @param index its place in the record
 * @param rank among several slots for one column, the lowest wins
 */
record Slot(int index, Side side, Column column, int rank) {
  /** The rank of what the user mapped. */
  static final int MAPPED = -1;

  /** The rank of a column named just {@code question} or {@code answer}. */
  static final int LOOSE = 100;

  private static final Set<String> QUESTIONS = Set.of("question", "q", "prompt", "instruction");
  private static final Set<String> ANSWERS =
      Set.of(
          "answer",
          "a",
          "response",
          "completion",
          "output",
          "bestanswer",
          "topanswer",
          "acceptedanswer");
  private static final Set<Column> OF_QUESTIONS =
      Set.of(
          Column.TITLE,
          Column.TAGS,
          Column.VIEW_COUNT,
          Column.ANSWER_COUNT,
          Column.ACCEPTED_ANSWER_ID,
          Column.CLOSED_AT);

  /** Null for a name that means nothing. */
  static @Nullable Slot of(int index, String name, Table table) {
    String key = Column.key(name);
    Aliases.Match match = Aliases.match(table, key);
    if (match == null && table == Table.POSTS) {
      // Data frames and databases tell repeated names apart: Body.1, Body2, Body_y.
      match = Aliases.match(table, name.strip().replaceFirst("(\\d|[_.][xy]|\\(\\d\\))$", ""));
      if (match == null) {
        return sided(index, key);
      }
    }
    return match == null ? null : new Slot(index, Side.OWN, match.column(), match.rank());
  }

  Slot on(Side other) {
    return new Slot(index, other, column, rank);
  }

  boolean isBody() {
    return column == Column.BODY || column == Column.MARKDOWN;
  }

  boolean onlyQuestionsHave() {
    return OF_QUESTIONS.contains(column);
  }

  boolean onlyAnswersHave() {
    return column == Column.PARENT_ID || column == Column.ACCEPTED;
  }

  private static @Nullable Slot sided(int index, String key) {
    if (QUESTIONS.contains(key) || ANSWERS.contains(key)) {
      return new Slot(
          index, ANSWERS.contains(key) ? Side.ANSWER : Side.QUESTION, Column.BODY, LOOSE);
    }
    if (key.equals("input")) {
      return new Slot(index, Side.QUESTION, Column.BODY, LOOSE - 1);
    }
    for (Side side : Side.values()) {
      for (String mark : side.marks()) {
        Aliases.Match match = null;
        if (key.startsWith(mark)) {
          match = Aliases.match(Table.POSTS, key.substring(mark.length()));
        }
        if (match == null && key.endsWith(mark)) {
          match = Aliases.match(Table.POSTS, key.substring(0, key.length() - mark.length()));
        }
        if (match != null) {
          return new Slot(index, side, match.column(), match.rank());
        }
      }
    }
    return null;
  }
}

package dev.qastream.formats.text;

import dev.qastream.formats.row.ContentId;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Fields;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import dev.qastream.formats.text.line.Line;
import dev.qastream.formats.text.line.Repair;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one post, taken apart but not yet repaired.
 *
 * @param title empty for an answer
 * @param tag the one that a page's title names
 */
record Draft(Role role, String title, @Nullable String tag, List<String> body) {
  private static final int SHORTEST_TITLE = 15;

  /** The lines of a question or a marked answer begin with its title or marker. */
  static Draft of(Role role, List<String> lines) {
    List<String> body = new ArrayList<>(lines);
    if (role == Role.MARKED_QUESTION || role == Role.MARKED_ANSWER) {
      body.set(0, body.get(0).substring(TranscriptPlanner.MARKER_LENGTH).strip());
    }
    String title = role.isQuestion() ? takeTitle(body) : "";
    String tag = role == Role.PAGE_QUESTION ? Paragraphs.tagOf(title) : null;
    return new Draft(
        role,
        tag == null ? title : title.substring(0, title.lastIndexOf(" - ")).strip(),
        tag,
        body);
  }

  /** It rests on the text alone, so a better repair does not make a post new. */
  String id() {
    return ContentId.of(title, Line.clean(String.join("\n", body)));
  }

  /** {@code question} is the id of the last question, or empty. */
  Row toRow(Repair repair, String question, long line, long endLine) {
    if (title.isEmpty() && body.stream().allMatch(text -> Line.clean(text).isEmpty())) {
      return new Row.Skipped("empty post", line);
    }
    Fields fields =
        new Fields()
            .set(Field.TYPE, role.isQuestion() ? "question" : "answer")
            .set(Field.BODY, repair.body(body));
    if (role.isQuestion()) {
      fields.set(Field.TITLE, title);
    } else if (role != Role.LOOSE_ANSWER && !question.isEmpty()) {
      fields.set(Field.PARENT_ID, question);
    }
    if (tag != null) {
      fields.set(Field.TAGS, List.of(tag));
    }
    return new Row.Entity(Table.POSTS, null, id(), fields, false, line, endLine);
  }

  /**
   * Where title and body share a long line, the title ends with the first sentence. Failing that it
   * is the first words, which then stay in the body too.
   */
  private static String takeTitle(List<String> body) {
    int first = 0;
    while (first < body.size() - 1 && Line.clean(body.get(first)).isEmpty()) {
      first++;
    }
    String line = Line.clean(body.get(first)).strip();
    int end = line.length() <= Paragraphs.LONGEST_TITLE ? line.length() : endOfSentence(line);
    if (end < 0) {
      int space = line.lastIndexOf(' ', Paragraphs.LONGEST_TITLE / 2);
      return line.substring(0, space > 0 ? space : line.offsetByCodePoints(0, SHORTEST_TITLE));
    }
    body.set(first, line.substring(end).strip());
    return line.substring(0, end);
  }

  private static int endOfSentence(String line) {
    for (int at = SHORTEST_TITLE; at < Paragraphs.LONGEST_TITLE; at++) {
      if (line.startsWith("? ", at) || line.startsWith(". ", at)) {
        return at + 1;
      }
      if (line.startsWith(" I have ", at)
          || line.startsWith(" I am ", at)
          || line.startsWith(" I'm ", at)) {
        return at;
      }
    }
    return -1;
  }
}

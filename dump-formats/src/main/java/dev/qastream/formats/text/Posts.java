package dev.qastream.formats.text;

import dev.qastream.formats.row.Row;
import dev.qastream.formats.text.line.Repair;
import java.util.List;
import java.util.function.Consumer;

/** Turns records into rows in order, and links each answer to the question before it. */
final class Posts {
  private final Repair repair;
  private final Consumer<Row> rows;
  private String question;

  /** {@code question} is the id of the question before the first record, or empty. */
  Posts(Repair repair, String question, Consumer<Row> rows) {
    this.repair = repair;
    this.question = question;
    this.rows = rows;
  }

  void add(Role role, List<String> lines, long line, long endLine) {
    if (role == Role.SEPARATOR || lines.stream().allMatch(String::isBlank)) {
      return;
    }
    Draft draft = Draft.of(role, lines);
    if (role.isQuestion()) {
      question = draft.id();
    }
    rows.accept(draft.toRow(repair, question, line, endLine));
  }
}

package dev.qastream.formats.text;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Row;
import java.util.List;
import java.util.function.Consumer;

/** Reads plain text that another format holds in a field. Thread-safe. */
public final class PlainText {
  private PlainText() {}

  /** One post's text as prose and code. */
  public static Body.Plain body(String text) {
    return TextModel.bundled().repair().body(Lines.of(text));
  }

  /** Whether the text begins with {@code Q:}. */
  public static boolean isTranscript(String text) {
    return TranscriptPlanner.isMarked(text.stripLeading(), 'Q');
  }

  /** Gives a row for each post of a transcript, all placed at those lines of the file. */
  public static void transcript(String text, long line, long endLine, Consumer<Row> rows) {
    List<String> lines = Lines.of(text.stripLeading());
    Plan plan = TranscriptPlanner.plan(lines, TranscriptPlanner.sectionOf(lines), true);
    Posts posts = new Posts(TextModel.bundled().repair(), "", rows);
    for (int i = 0; i < plan.starts().size(); i++) {
      Plan.Start start = plan.starts().get(i);
      posts.add(start.role(), lines.subList(start.line(), plan.endOf(i)), line, endLine);
    }
  }
}

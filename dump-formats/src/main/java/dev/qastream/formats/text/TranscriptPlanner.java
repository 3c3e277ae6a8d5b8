package dev.qastream.formats.text;

import java.util.ArrayList;
import java.util.List;

/** Plans text in which {@code Q:} and {@code A:} begin the posts. */
final class TranscriptPlanner {
  static final int MARKER_LENGTH = 2;

  private TranscriptPlanner() {}

  /** If the lines are not {@code complete}, the plan leaves out the last post. */
  static Plan plan(List<String> lines, Section section, boolean complete) {
    List<Plan.Start> starts = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean counts = section == Section.TRANSCRIPT || standsAlone(line);
      if (counts && isMarked(line, 'Q')) {
        starts.add(new Plan.Start(Role.MARKED_QUESTION, i));
      } else if (counts && isMarked(line, 'A')) {
        starts.add(new Plan.Start(Role.MARKED_ANSWER, i));
      } else if (starts.isEmpty()) {
        starts.add(new Plan.Start(Role.ANSWER, i));
      }
    }
    int end = complete || starts.isEmpty() ? lines.size() : starts.remove(starts.size() - 1).line();
    return new Plan(starts, end, section);
  }

  /** Which kind of transcript the lines are. */
  static Section sectionOf(List<String> lines) {
    return hasAlone(lines, 'Q') && hasAlone(lines, 'A')
        ? Section.SPACED_TRANSCRIPT
        : Section.TRANSCRIPT;
  }

  static boolean isMarked(String line, char letter) {
    return line.length() >= MARKER_LENGTH
        && line.charAt(0) == letter
        && line.charAt(1) == ':'
        && (line.length() == MARKER_LENGTH || line.charAt(MARKER_LENGTH) <= ' ');
  }

  /** Whether most of the markers with that letter stand alone. */
  private static boolean hasAlone(List<String> lines, char letter) {
    List<String> marked = lines.stream().filter(line -> isMarked(line, letter)).toList();
    return 2 * marked.stream().filter(TranscriptPlanner::standsAlone).count() > marked.size();
  }

  private static boolean standsAlone(String line) {
    return line.stripTrailing().length() == MARKER_LENGTH;
  }
}

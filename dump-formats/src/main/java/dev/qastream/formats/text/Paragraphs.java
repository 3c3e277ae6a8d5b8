package dev.qastream.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The runs of lines between blank ones, and what each looks like. A missing one is nothing. */
final class Paragraphs {
  /** The site allows 150 characters, and adds such notes as {@code [duplicate]}. */
  static final int LONGEST_TITLE = 200;

  private static final Set<String> HEADINGS = Set.of("Related", "Categories", "Resources");
  private static final Pattern TAG =
      Pattern.compile(" - (?=[^a-z]*[a-z])(\\.?[a-z0-9][a-z0-9+#.-]{0,34})(?<![.-])\\s*$");

  private final List<String> lines;
  private final List<Run> runs = new ArrayList<>();

  private record Run(int from, int to) {}

  Paragraphs(List<String> lines) {
    this.lines = lines;
    int from = 0;
    for (int at = 0; at <= lines.size(); at++) {
      if (at == lines.size() || lines.get(at).isBlank()) {
        if (at > from) {
          runs.add(new Run(from, at));
        }
        from = at + 1;
      }
    }
    detachPageTitles();
  }

  /** The tag in {@code Title - tag}. */
  static @Nullable String tagOf(String title) {
    int dash = title.length() > LONGEST_TITLE ? -1 : title.lastIndexOf(" - ");
    if (dash <= 0) {
      return null;
    }
    Matcher tag = TAG.matcher(title).region(dash, title.length());
    return tag.matches() ? tag.group(1) : null;
  }

  int count() {
    return runs.size();
  }

  /** The index of its first line; past the last paragraph, the number of lines. */
  int start(int index) {
    return index < count() ? runs.get(index).from() : lines.size();
  }

  List<String> lines(int index) {
    return index < count() ? lines.subList(start(index), runs.get(index).to()) : List.of();
  }

  boolean isHeading(int index) {
    return lines(index).size() == 1 && HEADINGS.contains(lines(index).get(0).strip());
  }

  /** Whether it is there and is no heading. */
  boolean isText(int index) {
    return index < count() && !isHeading(index);
  }

  boolean couldBeTitle(int index) {
    List<String> text = lines(index);
    return text.size() == 1 && text.get(0).length() <= LONGEST_TITLE && !isHeading(index);
  }

  boolean isTaggedTitle(int index) {
    return couldBeTitle(index) && tagOf(lines(index).get(0)) != null;
  }

  /**
   * Whether a title here is followed as a page's own is: by a question and then by answers or a
   * heading. A related title is followed by its thread and then by another title.
   */
  boolean leadsPage(int index) {
    if (!isText(index + 1) || index + 2 >= count()) {
      return false;
    }
    return !couldBeTitle(index + 2) || !isText(index + 3) || endsAsSentence(index + 2);
  }

  private boolean endsAsSentence(int index) {
    return lines(index).get(0).stripTrailing().endsWith(".");
  }

  /** Where files were put together, a page's title follows the text before it at once. */
  private void detachPageTitles() {
    List<Run> detached = new ArrayList<>();
    for (int index = 0; index < count(); index++) {
      Run run = runs.get(index);
      int last = run.to() - 1;
      if (last > run.from()
          && isText(index + 1)
          && !couldBeTitle(index + 1)
          && !(index > 0 && isTaggedTitle(index - 1))
          && tagOf(lines.get(last)) != null) {
        detached.add(new Run(run.from(), last));
        detached.add(new Run(last, run.to()));
      } else {
        detached.add(run);
      }
    }
    runs.clear();
    runs.addAll(detached);
  }
}

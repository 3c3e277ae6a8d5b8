package dev.qastream.formats.text;

import dev.qastream.formats.text.boundary.Splitter;
import java.util.ArrayList;
import java.util.List;

/** Plans pages and answer streams, which one file may mix. An instance makes one plan. */
final class PagePlanner {
  /** What a paragraph is depends on so many after it, the last of which may be unfinished. */
  private static final int PARAGRAPHS_AHEAD = 4;

  /** A boundary in a stream is certain once so many characters follow it. */
  private static final int CHARACTERS_AHEAD = 2500;

  /** A longer paragraph is a stream that was appended to a page, so it belongs to no question. */
  private static final int LONGEST_THREAD = 64_000;

  /** In such a paragraph the question ends within so many lines. */
  private static final int QUESTION_LINES = 100;

  private final Splitter splitter;
  private final Paragraphs paragraphs;
  private final boolean complete;
  private final List<Plan.Start> starts = new ArrayList<>();
  private Section section;

  /** If the lines are not {@code complete}, the plan leaves out what more of them could change. */
  PagePlanner(Splitter splitter, List<String> lines, Section section, boolean complete) {
    this.splitter = splitter;
    this.paragraphs = new Paragraphs(lines);
    this.section = section;
    this.complete = complete;
  }

  Plan plan() {
    if (paragraphs.start(0) > 0) {
      starts.add(new Plan.Start(Role.SEPARATOR, 0));
    }
    int index = 0;
    while (index < paragraphs.count()) {
      boolean inStream = section == Section.STREAM && paragraphs.lines(index).size() > 1;
      if (!complete && index + (inStream ? 2 : PARAGRAPHS_AHEAD) >= paragraphs.count()) {
        return new Plan(
            starts, inStream ? planOpenStream(index) : paragraphs.start(index), section);
      }
      index += planParagraph(index);
    }
    return new Plan(starts, paragraphs.start(index), section);
  }

  /** Returns how many paragraphs it took. */
  private int planParagraph(int index) {
    if (paragraphs.isHeading(index) && (section != Section.STREAM || hasThread(index + 1))) {
      add(Role.SEPARATOR, index);
      section = Section.RELATED;
      return 1;
    }
    if (beginsPage(index)) {
      add(Role.PAGE_QUESTION, index);
      section = Section.FIRST_ANSWER;
      return paragraphs.isText(index + 1) ? 2 : 1;
    }
    boolean titlesExpected = section == Section.RELATED || section == Section.PAGES;
    if (titlesExpected && paragraphs.couldBeTitle(index)) {
      add(Role.TITLED_QUESTION, index);
      section = Section.RELATED;
      if (!paragraphs.isText(index + 1)) {
        return 1;
      }
      planThread(index + 1);
      return 2;
    }
    planAnswers(index);
    return 1;
  }

  private void planThread(int index) {
    List<String> lines = paragraphs.lines(index);
    if (!isTooLongForAThread(lines)) {
      addAll(Role.ANSWER, index, splitter.thread(lines));
      return;
    }
    section = Section.STREAM;
    List<Integer> posts = splitter.thread(lines.subList(0, Math.min(lines.size(), QUESTION_LINES)));
    int first = posts.isEmpty() ? 0 : posts.get(0);
    addAll(Role.LOOSE_ANSWER, index, posts.stream().limit(1).toList());
    addAll(
        Role.LOOSE_ANSWER,
        index,
        splitter.stream(lines).stream().filter(line -> line > first).toList());
  }

  private static boolean isTooLongForAThread(List<String> lines) {
    return lines.stream().mapToInt(String::length).sum() > LONGEST_THREAD;
  }

  private void planAnswers(int index) {
    List<String> lines = paragraphs.lines(index);
    if (isTooLongForAThread(lines)) {
      section = Section.STREAM;
    }
    Role role = section == Section.STREAM ? Role.LOOSE_ANSWER : Role.ANSWER;
    add(role, index);
    if (section == Section.STREAM) {
      addAll(role, index, splitter.stream(lines));
      return;
    }
    boolean moreFollow = paragraphs.isText(index + 1) && !paragraphs.isTaggedTitle(index + 1);
    if (section == Section.FURTHER_ANSWERS || (section == Section.FIRST_ANSWER && moreFollow)) {
      section = Section.FURTHER_ANSWERS;
    } else {
      addAll(role, index, splitter.answers(lines));
    }
  }

  private boolean hasThread(int index) {
    return paragraphs.couldBeTitle(index) && paragraphs.isText(index + 1);
  }

  private boolean beginsPage(int index) {
    boolean tagged = paragraphs.isTaggedTitle(index);
    return switch (section) {
      case PAGES -> tagged || (paragraphs.couldBeTitle(index) && paragraphs.leadsPage(index));
      case RELATED -> tagged && paragraphs.leadsPage(index);
      default -> tagged && paragraphs.isText(index + 1);
    };
  }

  /** Returns the line at which the certain answers end. */
  private int planOpenStream(int index) {
    List<String> lines = paragraphs.lines(index);
    int limit = lines.size();
    for (int ahead = 0; limit > 0 && ahead < CHARACTERS_AHEAD; ) {
      ahead += lines.get(--limit).length() + 1;
    }
    int start = 0;
    for (int next : splitter.stream(lines)) {
      if (next <= limit) {
        starts.add(new Plan.Start(Role.LOOSE_ANSWER, paragraphs.start(index) + start));
        start = next;
      }
    }
    return paragraphs.start(index) + start;
  }

  private void add(Role role, int paragraph) {
    starts.add(new Plan.Start(role, paragraphs.start(paragraph)));
  }

  private void addAll(Role role, int paragraph, List<Integer> lines) {
    lines.forEach(line -> starts.add(new Plan.Start(role, paragraphs.start(paragraph) + line)));
  }
}

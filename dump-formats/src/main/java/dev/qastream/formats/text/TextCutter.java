package dev.qastream.formats.text;

import dev.qastream.formats.Cutter;
import dev.qastream.formats.Slice;
import dev.qastream.formats.Window;
import dev.qastream.formats.text.boundary.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Divides text into posts, a view at a time. Each view begins where the certain posts of the last
 * one end and has a fixed size, and a slice holds whole views. So the posts depend on the file
 * alone: not on the size of slices, on restarts, or on how the file grew.
 */
final class TextCutter implements Cutter {
  private static final int VIEW_BYTES = 32 << 10;

  /** A view with no certain post doubles up to this size, at which its end ends a post. */
  private static final int WIDEST_VIEW_BYTES = 256 << 10;

  private final Splitter splitter;
  private Section section;
  private String question;

  TextCutter(Splitter splitter, String context, String state) {
    this.splitter = splitter;
    String[] words = (state.isEmpty() ? context + " " : state).split(" ", -1);
    section = Section.valueOf(words[0]);
    question = words[1];
  }

  @Override
  public @Nullable Slice next(Window window, int targetBytes) {
    Contents contents = new Contents(question, new ArrayList<>());
    int taken = 0;
    int more;
    do {
      more = takeView(window, taken, contents.entries());
      taken += more;
    } while (more > 0 && taken < targetBytes);
    return taken == 0 ? null : window.cut(TextFormat.NAME, contents.encode(), taken);
  }

  @Override
  public String state() {
    return section + " " + question;
  }

  /** Returns how many bytes it added to the entries; 0 when it must wait or the text has ended. */
  private int takeView(Window window, int from, List<Contents.Entry> entries) {
    for (int size = VIEW_BYTES; ; size *= 2) {
      int available = window.fill(from + size + 1) - from;
      boolean last = available <= size;
      if (available == 0 || (last && window.mayGrow())) {
        return 0;
      }
      boolean forced = !last && size >= WIDEST_VIEW_BYTES;
      int start = window.offset() + from;
      int end = last ? start + available : endOfView(window.array(), start, start + size, forced);
      Lines lines = Lines.of(window.array(), start, end);
      Plan plan = plan(lines.texts(), false, last);
      if (plan.end() == 0 && forced) {
        plan = plan(lines.texts(), true, true);
      }
      if (plan.end() > 0) {
        return accept(plan, lines, entries);
      }
    }
  }

  /** No page has a paragraph so long that its end is {@code forced}: what follows is a stream. */
  private Plan plan(List<String> lines, boolean forced, boolean complete) {
    if (section.isTranscript()) {
      return TranscriptPlanner.plan(lines, section, complete);
    }
    Plan plan = new PagePlanner(splitter, lines, section, complete).plan();
    return forced ? new Plan(plan.starts(), plan.end(), Section.STREAM) : plan;
  }

  private int accept(Plan plan, Lines lines, List<Contents.Entry> entries) {
    int lastQuestion = -1;
    for (int i = 0; i < plan.starts().size(); i++) {
      Plan.Start start = plan.starts().get(i);
      int bytes = lines.offsets()[plan.endOf(i)] - lines.offsets()[start.line()];
      entries.add(new Contents.Entry(start.role(), bytes));
      lastQuestion = start.role().isQuestion() ? i : lastQuestion;
    }
    if (lastQuestion >= 0) {
      Plan.Start start = plan.starts().get(lastQuestion);
      List<String> text = lines.texts().subList(start.line(), plan.endOf(lastQuestion));
      question = Draft.of(start.role(), text).id();
    }
    section = plan.section();
    return lines.offsets()[plan.end()];
  }

  /** After the last whole line; if there is none and it must, after a word or a character. */
  private static int endOfView(byte[] data, int start, int limit, boolean must) {
    int end = after(data, start, limit, '\n');
    if (end > start || !must) {
      return end;
    }
    end = after(data, start, limit, ' ');
    if (end > start) {
      return end;
    }
    end = limit;
    while (end > limit - 3 && (data[end] & 0xc0) == 0x80) {
      end--;
    }
    return end;
  }

  private static int after(byte[] data, int start, int limit, char wanted) {
    int end = limit;
    while (end > start && data[end - 1] != wanted) {
      end--;
    }
    return end;
  }
}

package dev.qastream.formats;

import org.jspecify.annotations.Nullable;

/**
 * Cuts a source whose records a {@link Boundaries} can find, and passes over any record beyond the
 * size limit without holding it.
 */
public final class RecordCutter implements Cutter {
  /** A format's knowledge of where its records end. It may keep state, from one to the next. */
  public interface Boundaries {
    /** More of the input is needed to tell. */
    int UNKNOWN = -1;

    /**
     * Moves past the record, damage or filler at {@code from} and returns its end. The answer must
     * depend on no more than {@link #LOOKAHEAD} bytes. {@link #UNKNOWN} leaves the state as it was.
     *
     * @param last whether the input ends at {@code to}; the answer is then never unknown
     */
    int end(byte[] data, int from, int to, boolean last);

    /**
     * Looks for the end of a record that is too long, in one piece of it after another.
     *
     * @param first whether the piece begins the record
     * @param last whether the input ends with it
     * @return the end, or {@code ~index} if there is none and the next piece is to begin at index
     */
    int passOver(byte[] data, int from, int to, boolean first, boolean last);

    /** What new boundaries need to go on from here. */
    String state();

    Ending ending();

    /** The context of the slices. */
    String context();
  }

  /** A record of the greatest size, and enough to see that another begins after it. */
  public static final int LOOKAHEAD = Limits.RECORD_BYTES + 1024;

  private static final String PASSING_OVER = "!";
  private static final int EXCERPT_BYTES = 4 << 10;
  private static final int STEP_BYTES = 64 << 10;

  private final String format;
  private final Boundaries boundaries;
  private final int start;
  private boolean passingOver;
  private boolean endedInsideRecord;

  /**
   * @param start how many bytes lie before the first record
   * @param state a cutter's state, whose {@link #boundariesState part} the boundaries have taken
   */
  public RecordCutter(String format, Boundaries boundaries, int start, String state) {
    this.start = start;
    this.format = format;
    this.boundaries = boundaries;
    this.passingOver = state.startsWith(PASSING_OVER);
  }

  public static String boundariesState(String state) {
    return state.startsWith(PASSING_OVER) ? state.substring(PASSING_OVER.length()) : state;
  }

  @Override
  public @Nullable Slice next(Window window, int targetBytes) {
    if (window.position() < start) {
      window.skip(Math.min(start, window.fill(start)));
    }
    if (passingOver) {
      passOver(window, false);
    }
    if (passingOver) {
      return null;
    }
    String context = boundaries.context();
    int length = 0;
    int ahead = STEP_BYTES;
    while (length < targetBytes) {
      int size = window.fill(length + ahead);
      if (size == length) {
        break;
      }
      int from = window.offset() + length;
      // A long record gets a slice to itself.
      int seen =
          Math.min(size - length, length == 0 ? LOOKAHEAD : Math.min(LOOKAHEAD, targetBytes + 1));
      boolean all = window.atEnd() && seen == size - length;
      // What stands before a failed read may look like a whole record, and is none.
      boolean broken = window.failure() != null;
      int end =
          boundaries.end(window.array(), from, from + seen, all && !window.mayGrow() && !broken);
      if (end != Boundaries.UNKNOWN) {
        length += end - from;
        ahead = 1;
      } else if (length > 0 && (all || seen > targetBytes)) {
        break;
      } else if (seen == LOOKAHEAD && length == 0) {
        return tooLong(window, context);
      } else if (all && broken && !window.mayGrow()) {
        return rest(window, context);
      } else if (all || seen == LOOKAHEAD) {
        break;
      } else {
        ahead = Math.min(LOOKAHEAD, 2 * seen + STEP_BYTES);
      }
    }
    return length == 0 ? null : window.cut(format, context, length);
  }

  @Override
  public String state() {
    return (passingOver ? PASSING_OVER : "") + boundaries.state();
  }

  @Override
  public Ending ending() {
    return endedInsideRecord ? Ending.CUT_SHORT : boundaries.ending();
  }

  private Slice rest(Window window, String context) {
    byte[] excerpt = window.copy(Math.min(window.size(), EXCERPT_BYTES));
    Slice slice = new Slice(format, context, window.line(), excerpt, "the record is cut short");
    window.skip(window.size());
    return slice;
  }

  private Slice tooLong(Window window, String context) {
    String fault =
        "the record does not end within the limit of " + (Limits.RECORD_BYTES >> 20) + " MB";
    Slice slice = new Slice(format, context, window.line(), window.copy(EXCERPT_BYTES), fault);
    passOver(window, true);
    return slice;
  }

  private void passOver(Window window, boolean atStart) {
    boolean first = atStart;
    do {
      int size = window.fill(window.size() + STEP_BYTES);
      int from = window.offset();
      boolean last = window.atEnd() && !window.mayGrow();
      int end = boundaries.passOver(window.array(), from, from + size, first, last);
      passingOver = end < 0;
      window.skip((passingOver ? ~end : end) - from);
      first = false;
    } while (passingOver && !window.atEnd());
    endedInsideRecord = passingOver;
    if (passingOver && !window.mayGrow()) {
      window.skip(window.size());
    }
  }
}

package dev.qastream.formats.input;

import dev.qastream.formats.Cutter;
import dev.qastream.formats.Ending;
import dev.qastream.formats.Slice;
import dev.qastream.formats.Window;
import java.io.IOException;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The slices of one source, in order. */
public final class SliceReader {
  private final Window window;
  private final Cutter cutter;
  private final int targetBytes;
  private final LongSupplier storedBytesRead;

  SliceReader(Window window, Cutter cutter, int targetBytes, LongSupplier storedBytesRead) {
    this.window = window;
    this.cutter = cutter;
    this.targetBytes = targetBytes;
    this.storedBytesRead = storedBytesRead;
  }

  /**
   * The next slice, or null when there is none for now. A failed read ends the source, which {@link
   * #problem()} then says.
   *
   * @param mayGrow whether the file may still be written to. An unfinished last record is then held
   *     back, and a later call gives it with what was added; else it is passed on to be rejected.
   */
  public @Nullable Slice next(boolean mayGrow) {
    window.reopen(mayGrow);
    return cutter.next(window, targetBytes);
  }

  /** The place after the last slice. */
  public Position position() {
    return new Position(window.position(), window.line(), cutter.state());
  }

  /** Progress towards {@link Entry#bytesTotal()}; an estimate in compressed files. */
  public long bytesRead() {
    double share = window.position() / (double) Math.max(1, window.position() + window.size());
    return Math.round(storedBytesRead.getAsLong() * share);
  }

  /** How the source ended, once {@link #next} has returned null. */
  public Ending ending() {
    return window.failure() == null ? cutter.ending() : Ending.CUT_SHORT;
  }

  /** Why the source is {@linkplain Ending#CUT_SHORT cut short}; null if it is not. */
  public @Nullable String problem() {
    IOException failure = window.failure();
    if (failure != null) {
      return "reading stopped at line " + window.line() + ": " + Causes.describe(failure);
    }
    return cutter.ending() == Ending.CUT_SHORT
        ? "the file is cut short: it ends unfinished at line " + window.line()
        : null;
  }
}

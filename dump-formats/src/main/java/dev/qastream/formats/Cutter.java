package dev.qastream.formats;

import org.jspecify.annotations.Nullable;

/** Cuts one source at record boundaries, on one thread. */
public interface Cutter {
  /**
   * Takes the next records from the window: about {@code targetBytes} of them, and at least one.
   * While {@link Window#mayGrow()}, an unfinished last record stays in the window.
   *
   * @return null when the window holds nothing more to pass on
   */
  @Nullable Slice next(Window window, int targetBytes);

  /** What a new cutter needs to go on from the window's present position. */
  default String state() {
    return "";
  }

  /** How the input ended; asked once {@link #next} has returned null. */
  default Ending ending() {
    return Ending.UNMARKED;
  }
}

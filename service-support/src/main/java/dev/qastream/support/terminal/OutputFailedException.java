package dev.qastream.support.terminal;

import java.io.IOException;
import java.util.Locale;

/** Standard output takes no more. Commands let this pass, and the process ends. */
public final class OutputFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  OutputFailedException(IOException cause) {
    super(cause.getMessage(), cause);
  }

  /** Whether the reader has gone, as {@code head} does; Java tells this only by the message. */
  public boolean isClosedPipe() {
    return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
  }
}

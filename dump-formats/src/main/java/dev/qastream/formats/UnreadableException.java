package dev.qastream.formats;

import java.io.IOException;

/** A source that is refused as a whole. The message gives the cause and what to do about it. */
public final class UnreadableException extends IOException {
  private static final long serialVersionUID = 1;

  public UnreadableException(String message) {
    super(message);
  }

  public UnreadableException(String message, Throwable cause) {
    super(message, cause);
  }
}

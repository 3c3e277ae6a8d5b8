package dev.qastream.support;

import org.jspecify.annotations.Nullable;

/**
 * A failure that the user can mend. The command prints its message and no stack trace, so the
 * message says what failed, where, and what to do next.
 */
public final class UserError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int exitCode;

  private UserError(int exitCode, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.exitCode = exitCode;
  }

  /** The command was understood and could not be carried out. */
  public static UserError failed(String message) {
    return failed(message, null);
  }

  public static UserError failed(String message, @Nullable Throwable cause) {
    return new UserError(ExitCode.FAILED, message, cause);
  }

  /** The command line or a setting is wrong. */
  public static UserError usage(String message) {
    return new UserError(ExitCode.USAGE, message, null);
  }

  public int exitCode() {
    return exitCode;
  }
}

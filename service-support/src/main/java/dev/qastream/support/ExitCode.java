package dev.qastream.support;

/** The exit codes that every command shares. */
public final class ExitCode {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int USAGE = 2;
  public static final int REJECTED_RECORDS = 3;

  private ExitCode() {}
}

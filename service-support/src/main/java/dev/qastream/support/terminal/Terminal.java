package dev.qastream.support.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/** A command's two output streams, in UTF-8 whatever the locale. Safe to use from any thread. */
public final class Terminal {
  private static final int DEFAULT_WIDTH = 100;
  private static final int BUFFER_BYTES = 64 << 10;

  /**
   * What is at the other end of the streams.
   *
   * @param colour whether stdout may be coloured
   * @param width in columns
   */
  public record Traits(boolean outIsTerminal, boolean errIsTerminal, boolean colour, int width) {
    public static final Traits PIPED = new Traits(false, false, false, DEFAULT_WIDTH);
  }

  private final OutputStream out;
  private final PrintStream err;
  private final Traits traits;

  public Terminal(OutputStream out, OutputStream err, Traits traits) {
    this.out = new BufferedOutputStream(out, BUFFER_BYTES);
    this.err = new PrintStream(err, true, UTF_8);
    this.traits = traits;
  }

  /** The process's streams. Java cannot ask which is a terminal, so the launcher says. */
  public static Terminal system() {
    boolean capable = !"dumb".equals(System.getenv("TERM"));
    boolean out = capable && Boolean.getBoolean("qastream.stdout.terminal");
    boolean err = capable && Boolean.getBoolean("qastream.stderr.terminal");
    boolean colour = out && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    int columns = Integer.getInteger("qastream.columns", 0);
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        new Traits(out, err, colour, columns > 0 ? columns : DEFAULT_WIDTH));
  }

  public Traits traits() {
    return traits;
  }

  /** Writes a line of results to stdout at once. Pass users' text through {@link SafeText}. */
  public void println(String line) {
    print(line + "\n");
  }

  public void print(String text) {
    write(text.getBytes(UTF_8));
    flush();
  }

  /** Writes to stdout through a buffer, for bulk output; the end of the command flushes it. */
  public void write(byte[] bytes) {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw new OutputFailedException(e);
    }
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new OutputFailedException(e);
    }
  }

  /** Writes a line of progress or a warning to stderr, made safe. */
  public void note(String line) {
    err.print(SafeText.line(line) + "\n");
  }

  /** Raw stderr, for progress bars. */
  public PrintStream err() {
    return err;
  }
}

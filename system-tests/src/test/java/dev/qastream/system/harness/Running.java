package dev.qastream.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.core.ConditionTimeoutException;

/** A process of a test. Its output goes to files, so that it never blocks on a reader. */
public final class Running implements AutoCloseable {
  /** Far more than anything takes: a deadline is there to end a hang, not to measure speed. */
  public static final Duration DEADLINE = Duration.ofMinutes(3);

  private static final Pattern METRICS_URL = Pattern.compile("health and metrics at (http://\\S+)");
  private static final Pattern LOG_FILE = Pattern.compile("logging to (/.+\\.log)");

  private final List<String> command;
  private final Process process;
  private final Path out;
  private final Path err;

  private Running(List<String> command, Process process, Path out, Path err) {
    this.command = command;
    this.process = process;
    this.out = out;
    this.err = err;
  }

  /** Starts any program, with its output in new files of the folder. */
  public static Running start(ProcessBuilder builder, Path outputFolder) {
    try {
      Path out = Files.createTempFile(Files.createDirectories(outputFolder), "process-", ".out");
      Path err = Path.of(out + ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      return new Running(List.copyOf(builder.command()), process, out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public long pid() {
    return process.pid();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  public OutputStream stdin() {
    return process.getOutputStream();
  }

  /** What it has written to stdout so far. */
  public String out() {
    return read(out);
  }

  public String err() {
    return read(err);
  }

  /** The log file of an {@code up}; empty for any other process. */
  public String log() {
    Matcher file = LOG_FILE.matcher(err());
    return file.find() ? read(Path.of(file.group(1))) : "";
  }

  /** Waits for the whole line that begins with "ready". */
  public Running awaitReady() {
    return awaitWhileAlive("a ready line", () -> out().matches("(?s)(.*\n)?ready[^\n]*\n.*"));
  }

  public Running awaitErr(String text) {
    return awaitWhileAlive("'" + text + "' on stderr", () -> err().contains(text));
  }

  /** Fails, showing the output and the log, as soon as the process has ended without it. */
  public Running awaitWhileAlive(String what, BooleanSupplier condition) {
    try {
      await()
          .atMost(DEADLINE)
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofMillis(50))
          .until(() -> condition.getAsBoolean() || !process.isAlive());
    } catch (ConditionTimeoutException e) {
      throw new AssertionError("Waited in vain for " + what + " from " + this, e);
    }
    if (!process.isAlive() && !condition.getAsBoolean()) {
      throw new AssertionError("Ended with %d before %s: %s".formatted(exitCode(), what, this));
    }
    return this;
  }

  /** Where a ready {@code up} without the console serves {@code /metrics} and {@code /health}. */
  public URI metricsUrl() {
    Matcher url = METRICS_URL.matcher(out());
    if (!url.find()) {
      throw new AssertionError("No metrics address from " + this);
    }
    return URI.create(url.group(1));
  }

  public Result awaitExit() {
    return awaitExit(DEADLINE);
  }

  public Result awaitExit(Duration deadline) {
    try {
      if (!process.waitFor(deadline.toMillis(), TimeUnit.MILLISECONDS)) {
        kill();
        throw new AssertionError("Did not end within " + deadline + ": " + this);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError("Interrupted while waiting for " + this, e);
    }
    return new Result(command, exitCode(), out(), err());
  }

  /** SIGTERM, then waits for the end. */
  public Result stop() {
    process.destroy();
    return awaitExit();
  }

  /** SIGKILL; returns once the process is gone. */
  public void kill() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  /** Sends a signal by its name, such as INT, STOP or CONT. */
  public void signal(String name) {
    var kill = new ProcessBuilder("sh", "-c", "kill -s " + name + " " + pid());
    start(kill, out.getParent()).awaitExit().succeeded();
  }

  private int exitCode() {
    return process.exitValue();
  }

  /** Tolerates a last character that is only partly written. */
  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    kill();
  }

  @Override
  public String toString() {
    return "%s--- log%n%s".formatted(new Result(command, 0, out(), err()), Result.end(log()));
  }
}

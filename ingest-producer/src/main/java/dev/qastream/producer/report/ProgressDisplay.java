package dev.qastream.producer.report;

import dev.qastream.producer.source.SourceState;
import dev.qastream.schemas.Progress;
import dev.qastream.support.terminal.SafeText;
import dev.qastream.support.terminal.Terminal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/**
 * Shows progress on stderr: a bar on a terminal, a plain line every few seconds elsewhere. Other
 * output goes through it too, so that none lands in the bar. Thread-safe.
 */
public final class ProgressDisplay implements AutoCloseable {
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(5);
  private static final String ERASE_LINE = "\r\033[K";

  private record Start(Instant at, long bytes) {}

  private final Terminal terminal;
  private final Clock clock;
  private final Map<String, Start> starts = new HashMap<>();
  private Instant nextLine = Instant.MIN;
  private boolean barShown;

  public ProgressDisplay(Terminal terminal, Clock clock) {
    this.terminal = terminal;
    this.clock = clock;
  }

  public synchronized void show(Progress progress) {
    if (!SourceState.READING.isStateOf(progress) || progress.getProblem() != null) {
      starts.remove(progress.getFile());
      eraseBar();
      return;
    }
    Instant now = clock.instant();
    long done = progress.getBytesRead();
    Start start = starts.computeIfAbsent(progress.getFile(), file -> new Start(now, done));
    long millis = Math.max(1, Duration.between(start.at(), now).toMillis());
    var line =
        new ProgressLine(
            SafeText.line(progress.getFile()),
            done,
            progress.getBytesTotal(),
            (done - start.bytes()) * 1000.0 / millis);
    if (terminal.traits().errIsTerminal()) {
      terminal.err().print(ERASE_LINE + line.bar(terminal.traits().width() - 1));
      terminal.err().flush();
      barShown = true;
    } else if (!now.isBefore(nextLine)) {
      nextLine = now.plus(BETWEEN_LINES);
      terminal.note(line.plain());
    }
  }

  /** Writes a line to stderr. */
  public synchronized void note(String line) {
    eraseBar();
    terminal.note(line);
  }

  /** Writes a line to stdout. */
  public synchronized void result(String line) {
    eraseBar();
    terminal.println(SafeText.line(line));
  }

  private void eraseBar() {
    if (barShown) {
      barShown = false;
      terminal.err().print(ERASE_LINE);
      terminal.err().flush();
    }
  }

  @Override
  public synchronized void close() {
    eraseBar();
  }
}

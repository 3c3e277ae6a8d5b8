package dev.qastream.console.lag;

import dev.qastream.support.ServiceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Measures the pipeline from outside: whenever the status or the metrics are asked for, and now and
 * then for the history. It needs no address of any stage. Thread-safe.
 */
public final class LagMonitor implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LagMonitor.class);
  private static final Duration BUSY_INTERVAL = Duration.ofSeconds(5);

  /** The charts break their lines at longer gaps than GAP_MS, in charts.js. */
  private static final Duration IDLE_INTERVAL = Duration.ofSeconds(30);

  private static final Duration HISTORY = Duration.ofMinutes(10);
  private static final Duration HISTORY_STEP = Duration.ofSeconds(1);

  /** Time for counting records when someone waits for the answer, and when nobody does. */
  private static final Duration ASKED_EFFORT = Duration.ofSeconds(2);

  private static final Duration ROUTINE_EFFORT = Duration.ofMillis(200);

  /** How long a caller waits for new figures, before it gets the last ones. */
  private static final Duration WAIT = Duration.ofSeconds(10);

  private static final Duration WAIT_IN_OUTAGE = Duration.ofSeconds(1);
  private static final Duration WAIT_OF_SCRAPE = Duration.ofSeconds(3);

  private final Sampler sampler;
  private final StatusMetrics metrics;
  private final Thread thread = new Thread(this::run, "lag-monitor");
  private final Semaphore asked = new Semaphore(0);
  private final Deque<HistoryPoint> history = new ArrayDeque<>();
  private volatile CompletableFuture<Status> next = new CompletableFuture<>();
  private volatile @Nullable Status latest;
  private volatile boolean closed;

  private LagMonitor(ServiceContext context) {
    sampler = new Sampler(context);
    metrics = new StatusMetrics(context.meters());
  }

  /** Returns at once, also while servers are down. Adds its gauges to the context's meters. */
  public static LagMonitor start(ServiceContext context) {
    LagMonitor monitor = new LagMonitor(context);
    monitor.thread.setDaemon(true);
    monitor.thread.start();
    context.beforeScrape(monitor::updateMetrics);
    return monitor;
  }

  /**
   * Figures taken after this call began; callers at the same time share them. While a server is
   * slow to fail, they may be those of some seconds before.
   */
  public Status status() {
    CompletableFuture<Status> fresh = ask();
    Status last = latest;
    if (last != null) {
      boolean outage = !last.servers().stream().allMatch(Status.Server::up);
      long millis = (outage ? WAIT_IN_OUTAGE : WAIT).toMillis();
      return fresh.completeOnTimeout(last, millis, TimeUnit.MILLISECONDS).join();
    }
    return fresh.join();
  }

  /** A scrape gets the last figures rather than a timeout or an error. */
  private void updateMetrics() {
    ask()
        .handle((status, failure) -> true)
        .completeOnTimeout(false, WAIT_OF_SCRAPE.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  private CompletableFuture<Status> ask() {
    CompletableFuture<Status> fresh = next.copy();
    asked.release();
    return fresh;
  }

  /** The last ten minutes, oldest first. */
  public synchronized List<HistoryPoint> history() {
    return List.copyOf(history);
  }

  private void run() {
    try (sampler) {
      while (!closed) {
        sample(asked.drainPermits() > 0 ? ASKED_EFFORT : ROUTINE_EFFORT);
        if (asked.tryAcquire(interval().toMillis(), TimeUnit.MILLISECONDS)) {
          asked.release();
        }
      }
    } catch (InterruptedException | RuntimeException e) {
      LOG.debug("The lag monitor was closed in mid-work", e);
    } finally {
      next.cancel(false);
    }
  }

  private Duration interval() {
    Status last = latest;
    boolean busy =
        last != null
            && last.stages().stream()
                .anyMatch(
                    s -> s.state() != StageState.STOPPED && !Objects.equals(s.lagRecords(), 0L));
    return busy ? BUSY_INTERVAL : IDLE_INTERVAL;
  }

  private void sample(Duration effort) throws InterruptedException {
    CompletableFuture<Status> promised = next;
    next = new CompletableFuture<>();
    try {
      Status status = sampler.take(effort);
      metrics.show(status, sampler.sources());
      remember(status);
      latest = status;
      promised.complete(status);
    } catch (RuntimeException e) {
      if (!closed) {
        LOG.warn("The status could not be taken", e);
      }
      promised.completeExceptionally(e);
    } finally {
      promised.completeExceptionally(new CancellationException("the lag monitor is closed"));
    }
  }

  private synchronized void remember(Status status) {
    Instant now = Instant.parse(status.at());
    if (history.isEmpty() || isOlder(history.getLast(), HISTORY_STEP, now)) {
      history.addLast(new HistoryPoint(status.at(), status.stages(), status.searchableSeconds()));
    }
    while (isOlder(history.getFirst(), HISTORY, now)) {
      history.removeFirst();
    }
  }

  private static boolean isOlder(HistoryPoint point, Duration age, Instant now) {
    return Duration.between(Instant.parse(point.at()), now).abs().compareTo(age) > 0;
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }
}

package dev.qastream.indexer.sink;

import dev.qastream.indexer.DaemonThreads;
import dev.qastream.support.offsets.IndexerNote;
import io.micrometer.core.instrument.Timer;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Makes acknowledged events searchable, in the background. Driven by the polling thread. */
final class Refresher implements AutoCloseable {
  static final long NO_EVENT = Long.MAX_VALUE;

  private final Runnable refresh;
  private final RefreshPolicy policy;
  private final Positions positions;
  private final Timer latency;
  private final Clock clock;
  private final ExecutorService executor =
      Executors.newSingleThreadExecutor(new DaemonThreads("indexer-refresh"));
  private long oldestIngest = NO_EVENT;
  private @Nullable Running running;

  private record Running(
      CompletableFuture<Void> done, Map<TopicPartition, Long> covers, long oldestIngest) {}

  /**
   * @param refresh blocks until the indexes are refreshed
   */
  Refresher(Runnable refresh, Duration maxDelay, Positions positions, Timer latency, Clock clock) {
    this.refresh = refresh;
    this.policy = new RefreshPolicy(maxDelay, System.nanoTime());
    this.positions = positions;
    this.latency = latency;
    this.clock = clock;
  }

  /** Takes note of acknowledged events, the oldest of them ingested at an epoch millisecond. */
  void written(int events, long ingestedAt) {
    policy.written(events, System.nanoTime());
    oldestIngest = Math.min(oldestIngest, ingestedAt);
  }

  /** From any thread: someone may be waiting for what was just written. */
  void hurry() {
    policy.hurry(System.nanoTime());
  }

  boolean isIdle() {
    return running == null && !policy.isOwed();
  }

  /** Never blocks. Throws the failure of a refresh. */
  void advance(boolean caughtUp) {
    if (running != null && running.done().isDone()) {
      finish(running);
      running = null;
    }
    if (isIdle()) {
      positions.searchable(positions.acknowledged());
    } else if (running == null && policy.isDue(caughtUp, System.nanoTime())) {
      policy.begun(System.nanoTime());
      var done = CompletableFuture.runAsync(refresh, executor);
      running = new Running(done, positions.acknowledged(), oldestIngest);
      oldestIngest = NO_EVENT;
    }
  }

  private void finish(Running finished) {
    finished.done().join();
    positions.searchable(finished.covers());
    if (finished.oldestIngest() != NO_EVENT) {
      long now = clock.millis();
      long millis = Math.max(0, now - finished.oldestIngest());
      latency.record(Duration.ofMillis(millis));
      positions.refreshed(new IndexerNote.Refresh(now, millis));
    }
  }

  @Override
  public void close() {
    executor.shutdownNow();
  }
}

package dev.qastream.indexer.sink;

import java.time.Duration;

/**
 * Decides when to refresh. A trickle of events becomes searchable at once. A flood does so rarely,
 * since every refresh makes a small segment that must be merged again. Times are {@link
 * System#nanoTime} readings.
 */
final class RefreshPolicy {
  private static final long MIN_INTERVAL = Duration.ofMillis(150).toNanos();

  /** More than one event in this time, on average since the last refresh, is a flood. */
  private static final long FLOOD_INTERVAL = Duration.ofMillis(1).toNanos();

  /** A flood is over when nothing has come for this long. */
  private static final long LULL = Duration.ofMillis(500).toNanos();

  /** The longest wait after a {@link #hurry}, and after the start. */
  private static final long HURRIED_DELAY = Duration.ofSeconds(5).toNanos();

  private final long maxDelay;
  private final long hurriedDelay;
  private volatile long lastHurry;
  private long lastRefresh;
  private long events;
  private long firstWritten;
  private long lastWritten;

  RefreshPolicy(Duration maxDelay, long now) {
    this.maxDelay = maxDelay.toNanos();
    this.hurriedDelay = Math.min(this.maxDelay, HURRIED_DELAY);
    this.lastRefresh = now - this.maxDelay;
    this.lastHurry = now;
  }

  /**
   * Shortens the wait for what is written now and in the next seconds: {@code ingest --wait} also
   * waits for the events that a flood has put just behind its own. From any thread.
   */
  void hurry(long now) {
    lastHurry = now;
  }

  void written(int count, long now) {
    if (events == 0) {
      firstWritten = now;
    }
    events += count;
    lastWritten = now;
  }

  /** Whether anything was written since the last refresh began. */
  boolean isOwed() {
    return events > 0;
  }

  /**
   * @param caughtUp whether no event is waiting or in flight
   */
  boolean isDue(boolean caughtUp, long now) {
    if (!isOwed() || now - lastRefresh < MIN_INTERVAL) {
      return false;
    }
    long delay = firstWritten - lastHurry < 2 * hurriedDelay ? hurriedDelay : maxDelay;
    boolean flood = events * FLOOD_INTERVAL > Math.min(now - lastRefresh, delay);
    return now - firstWritten >= delay || (caughtUp && (!flood || now - lastWritten >= LULL));
  }

  void begun(long now) {
    events = 0;
    lastRefresh = now;
  }
}

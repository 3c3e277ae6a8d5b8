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

  private final long maxDelay;
  private long lastRefresh;
  private long events;
  private long firstWritten;
  private long lastWritten;

  RefreshPolicy(Duration maxDelay, long now) {
    this.maxDelay = maxDelay.toNanos();
    this.lastRefresh = now - this.maxDelay;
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
    boolean flood = events * FLOOD_INTERVAL > Math.min(now - lastRefresh, maxDelay);
    return now - firstWritten >= maxDelay || (caughtUp && (!flood || now - lastWritten >= LULL));
  }

  void begun(long now) {
    events = 0;
    lastRefresh = now;
  }
}

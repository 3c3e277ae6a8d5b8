package dev.qastream.processor.topology;

import java.time.InstantSource;

/**
 * Decides whether a record is worth a commit of its own. Under a backlog none is: the first step
 * meets fresh chunks even then, and each commit ends a transaction of every task. Thread-safe.
 */
final class CommitPace {
  /** A record younger than this has met no backlog. */
  private static final long FRESH_MILLIS = 1000;

  private final InstantSource clock;
  private volatile long lastBacklog;

  CommitPace(InstantSource clock) {
    this.clock = clock;
  }

  /** Takes note of a handled record, ingested at an epoch millisecond. */
  boolean commitsAtOnce(long ingestedAt) {
    long now = clock.millis();
    if (now - ingestedAt >= FRESH_MILLIS) {
      lastBacklog = now;
    }
    return now - lastBacklog >= FRESH_MILLIS;
  }
}

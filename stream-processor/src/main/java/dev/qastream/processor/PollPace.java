package dev.qastream.processor;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/**
 * How long one stream thread waits for records. It commits only between polls, and its next step
 * sees nothing before that commit, so the waits are short after work. When idle they are long,
 * which saves CPU.
 */
final class PollPace {
  private static final Duration SHORT_WAIT = Duration.ofMillis(20);

  /** Covers the work on the last records, and the commit interval after it. */
  private static final Duration AFTER_RECORDS = Duration.ofSeconds(2);

  private final InstantSource clock;
  private Instant lastRecords = Instant.EPOCH;

  PollPace(InstantSource clock) {
    this.clock = clock;
  }

  void recordsCame() {
    lastRecords = clock.instant();
  }

  Duration shorten(Duration wait) {
    boolean busy = clock.instant().isBefore(lastRecords.plus(AFTER_RECORDS));
    return busy && wait.compareTo(SHORT_WAIT) > 0 ? SHORT_WAIT : wait;
  }
}

package dev.qastream.processor.message;

import java.time.Clock;
import java.time.Instant;

/**
 * Event versions. They follow the clock, in microseconds, so that they go on growing when topics or
 * state are recreated, and follow the last version when the clock is set back.
 */
public final class Versions {
  private final Clock clock;
  private long last;

  public Versions(Clock clock) {
    this.clock = clock;
  }

  public long after(long previous) {
    Instant now = clock.instant();
    last = Math.max(last + 1, now.getEpochSecond() * 1_000_000 + now.getNano() / 1000);
    return Math.max(last, previous + 1);
  }
}

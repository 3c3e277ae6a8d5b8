package dev.qastream.producer.send;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** How many chunks the pipeline has finished in the last few seconds. */
final class Throughput {
  /** Longer than a chunk takes through the commits of all steps when none is busy. */
  private static final Duration WINDOW = Duration.ofSeconds(6);

  /** Chunks finish in lumps, a commit at a time, so a shorter span would overstate the rate. */
  private static final Duration SHORTEST_SPAN = Duration.ofMillis(1500);

  private final Deque<Reading> readings = new ArrayDeque<>();
  private long sent;

  private record Reading(Instant at, long finished) {}

  void sent(int chunks) {
    sent += chunks;
  }

  /** Takes note of the chunks that are still in the pipeline. */
  void measured(long backlog, Instant now) {
    readings.add(new Reading(now, sent - backlog));
    while (readings.getFirst().at().plus(WINDOW).isBefore(now)) {
      readings.removeFirst();
    }
  }

  /** By the best reading: one that is taken as chunks pass to the next step counts them twice. */
  long recentChunks() {
    return readings.stream()
        .mapToLong(reading -> reading.finished() - readings.getFirst().finished())
        .max()
        .orElse(0);
  }

  /** How many chunks take so long at the recent rate, which is known before the window is full. */
  long chunksIn(Duration time) {
    long recent = recentChunks();
    if (recent == 0) {
      return 0;
    }
    return recent * time.toMillis() / Math.max(span().toMillis(), SHORTEST_SPAN.toMillis());
  }

  /** How long so many chunks take at the recent rate; empty while nothing moves. */
  Optional<Duration> timeFor(long chunks) {
    long recent = recentChunks();
    if (recent == 0) {
      return Optional.empty();
    }
    return Optional.of(span().multipliedBy(chunks).dividedBy(recent));
  }

  private Duration span() {
    return Duration.between(readings.getFirst().at(), readings.getLast().at());
  }
}

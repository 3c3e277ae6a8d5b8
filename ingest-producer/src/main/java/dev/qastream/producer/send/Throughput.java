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

  long recentChunks() {
    return readings.isEmpty() ? 0 : readings.getLast().finished() - readings.getFirst().finished();
  }

  /** How long so many chunks take at the recent rate; empty while nothing moves. */
  Optional<Duration> timeFor(long chunks) {
    long recent = recentChunks();
    if (recent <= 0) {
      return Optional.empty();
    }
    Duration span = Duration.between(readings.getFirst().at(), readings.getLast().at());
    return Optional.of(span.multipliedBy(chunks).dividedBy(recent));
  }
}

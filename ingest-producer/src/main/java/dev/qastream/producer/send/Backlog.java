package dev.qastream.producer.send;

import static java.util.Collections.max;
import static java.util.Collections.min;

import dev.qastream.producer.IngestSettings;
import dev.qastream.producer.ReadSettings;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.Offsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/**
 * Keeps the producer from outrunning the pipeline. A short backlog spares the disk, and is all that
 * a file which arrives during a long load has to wait behind. Thread-safe.
 */
public final class Backlog {
  private static final int FEWEST_CHUNKS = 4;
  private static final int FAST_FACTOR = 6;
  private static final int UNATTENDED_FACTOR = 8;
  private static final Duration WORK_AHEAD = Duration.ofSeconds(5);
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(300);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);
  private static final Duration USUAL_WAIT = Duration.ofSeconds(10);
  private static final Duration BETWEEN_NOTES = Duration.ofSeconds(30);

  private final ServiceContext context;
  private final Lags lags;
  private final Outages outages;
  private final Consumer<String> notes;
  private final long limit;
  private final Throughput throughput = new Throughput();

  /** In chunks: as last measured, plus those sent since. It starts too high to be trusted. */
  private long estimate = Integer.MAX_VALUE;

  private long indexerLag;
  private Instant lastMeasured = Instant.EPOCH;
  private Instant lastNote = Instant.EPOCH;

  Backlog(ServiceContext context, Offsets offsets, Outages outages, Consumer<String> notes) {
    this.context = context;
    this.outages = outages;
    this.notes = notes;
    long chunkBytes = Math.max(1024, context.settings().get(ReadSettings.CHUNK_SIZE));
    limit = Math.max(FEWEST_CHUNKS, context.settings().get(IngestSettings.BACKLOG) / chunkBytes);
    lags = new Lags(context, offsets, chunkBytes);
  }

  /** How many chunks one transaction may hold. */
  long batchLimit() {
    return limit / FEWEST_CHUNKS;
  }

  /**
   * Blocks until the chunks may be sent.
   *
   * @param first whether they begin a source, and so may pass the loads that are waiting
   */
  void awaitRoom(int chunks, boolean first) {
    Instant notable = context.clock().instant().plus(USUAL_WAIT);
    while (!reserve(chunks, usual() + (first ? limit : 0))) {
      boolean attended = isMoving() || processorRuns();
      if (!attended && reserve(chunks, UNATTENDED_FACTOR * limit)) {
        return;
      }
      if (!attended || context.clock().instant().isAfter(notable)) {
        note(attended);
      }
      Outages.pause(attended ? pause() : LONGEST_PAUSE);
    }
  }

  public boolean processorRuns() {
    return outages.outlast(lags::processorRuns);
  }

  private synchronized boolean isMoving() {
    return throughput.recentChunks() > 0;
  }

  /** A measurement takes ten requests, so a quarter of the backlog may go between two. */
  private synchronized Duration pause() {
    Duration quarter = throughput.timeFor(usual() / 4).orElse(SHORTEST_PAUSE);
    return min(List.of(LONGEST_PAUSE, max(List.of(SHORTEST_PAUSE, quarter))));
  }

  /** A fast pipeline would run dry on the usual backlog, while each step waits for a commit. */
  private synchronized long usual() {
    return Math.min(Math.max(limit, throughput.chunksIn(WORK_AHEAD)), FAST_FACTOR * limit);
  }

  private synchronized boolean reserve(int chunks, long allowed) {
    Duration age = Duration.between(lastMeasured, context.clock().instant()).abs();
    if (estimate >= allowed && age.compareTo(SHORTEST_PAUSE) >= 0) {
      indexerLag = outages.outlast(lags::ofIndexer);
      long processorLag = outages.outlast(lags::ofProcessor);
      lastMeasured = context.clock().instant();
      throughput.measured(processorLag + indexerLag, lastMeasured);
      // However far behind the indexer is after an outage, a new source's first chunks pass.
      estimate = processorLag + Math.min(indexerLag, usual());
    }
    if (estimate >= allowed) {
      return false;
    }
    estimate += chunks;
    throughput.sent(chunks);
    return true;
  }

  private synchronized void note(boolean attended) {
    Instant now = context.clock().instant();
    if (lastNote.plus(BETWEEN_NOTES).isBefore(now)) {
      lastNote = now;
      notes.accept(
          attended
              ? whoIsBehind()
              : "waiting for the processor: none is running; start one with 'qastream up'");
    }
  }

  private String whoIsBehind() {
    return 2 * indexerLag > estimate
        ? "waiting for the indexer, which is " + indexerLag + " chunks behind"
        : "waiting for the processor, which is " + estimate + " chunks behind";
  }
}

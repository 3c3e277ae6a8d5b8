package dev.qastream.producer.send;

import static java.util.Objects.requireNonNull;

import dev.qastream.producer.IngestSettings;
import dev.qastream.producer.ReadSettings;
import dev.qastream.schemas.Topics;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.IndexerNote;
import dev.qastream.support.offsets.Offsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Keeps the producer from outrunning the pipeline. A short backlog spares the disk, and is all that
 * a file which arrives during a long load has to wait behind. Thread-safe.
 */
public final class Backlog {
  private static final int FEWEST_CHUNKS = 4;
  private static final int FAST_FACTOR = 6;
  private static final int UNATTENDED_FACTOR = 8;
  private static final long BYTES_PER_EVENT = 1500;
  private static final long KEPT_BYTES = 1L << 30;
  private static final Duration BUSY_POLL = Duration.ofMillis(300);
  private static final Duration UNATTENDED_POLL = Duration.ofSeconds(1);
  private static final Duration USUAL_WAIT = Duration.ofSeconds(10);
  private static final Duration BETWEEN_NOTES = Duration.ofSeconds(30);

  private final ServiceContext context;
  private final Offsets offsets;
  private final Outages outages;
  private final Consumer<String> notes;
  private final long limit;
  private final long keptChunks;
  private final long eventsPerChunk;
  private final Throughput throughput = new Throughput();

  /** In chunks: as last measured, plus those sent since. It starts too high to be trusted. */
  private long estimate = Integer.MAX_VALUE;

  private long indexerLag;
  private Instant lastNote = Instant.EPOCH;

  Backlog(ServiceContext context, Offsets offsets, Outages outages, Consumer<String> notes) {
    this.context = context;
    this.offsets = offsets;
    this.outages = outages;
    this.notes = notes;
    long chunkBytes = Math.max(1024, context.settings().get(ReadSettings.CHUNK_SIZE));
    limit = Math.max(FEWEST_CHUNKS, context.settings().get(IngestSettings.BACKLOG) / chunkBytes);
    keptChunks = KEPT_BYTES / chunkBytes;
    eventsPerChunk = Math.max(1, chunkBytes / BYTES_PER_EVENT);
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
      boolean attended = processorRuns();
      if (!attended && reserve(chunks, UNATTENDED_FACTOR * limit)) {
        return;
      }
      if (!attended || context.clock().instant().isAfter(notable)) {
        note(attended);
      }
      Outages.pause(attended ? BUSY_POLL : UNATTENDED_POLL);
    }
  }

  public boolean processorRuns() {
    return outages.outlast(() -> offsets.hasMembers(context.topics().processorGroup()));
  }

  /** A fast pipeline would run dry on the usual backlog, while each step waits for a commit. */
  private synchronized long usual() {
    return Math.min(Math.max(limit, throughput.recentChunks()), FAST_FACTOR * limit);
  }

  private synchronized boolean reserve(int chunks, long allowed) {
    if (estimate >= allowed) {
      indexerLag = outages.outlast(this::indexerLag);
      long processorLag = outages.outlast(this::processorLag);
      throughput.measured(processorLag + indexerLag, context.clock().instant());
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

  /** A chunk becomes about one record of the ledger's topic, then one for each partition. */
  private long processorLag() {
    Topics topics = context.topics();
    List<TopicPartition> partitions =
        offsets.partitions(List.of(topics.chunks(), topics.ledger(), topics.threads()));
    long fanOut = partitions.stream().filter(p -> p.topic().equals(topics.threads())).count();
    Map<TopicPartition, OffsetAndMetadata> committed = offsets.committed(topics.processorGroup());
    Map<TopicPartition, RecordsToDelete> spent = new HashMap<>();
    long chunks = 0;
    for (var readable : offsets.readable(partitions).entrySet()) {
      TopicPartition partition = readable.getKey();
      OffsetAndMetadata commit = committed.get(partition);
      long done = commit == null ? 0 : commit.offset();
      // The last offset is a transaction's marker, which the processor need not have passed.
      long lag = Math.max(0, readable.getValue().startingAt(done).span() - 1);
      chunks += partition.topic().equals(topics.threads()) ? lag / fanOut : lag;
      long surplus = done - readable.getValue().from() - keptChunks;
      if (partition.topic().equals(topics.chunks()) && surplus > keptChunks / 8) {
        spent.put(partition, RecordsToDelete.beforeOffset(done - keptChunks));
      }
    }
    if (!spent.isEmpty()) {
      // Not awaited: where it fails or is not permitted, retention removes them later.
      context.admin().deleteRecords(spent);
    }
    return chunks;
  }

  /** In chunks. An indexer that is stopped or blocked must not hold up the subscribers. */
  private long indexerLag() {
    Topics topics = context.topics();
    Map<TopicPartition, OffsetAndMetadata> committed = offsets.committed(topics.indexerGroup());
    if (committed.isEmpty() || IndexerNote.blockedBy(committed.values()).isPresent()) {
      return 0;
    }
    long events = 0;
    for (var end : offsets.ends(committed.keySet()).entrySet()) {
      // Less one, for a transaction's marker.
      events +=
          Math.max(0, end.getValue() - requireNonNull(committed.get(end.getKey())).offset() - 1);
    }
    long chunks = events / eventsPerChunk;
    return chunks > 0 && offsets.hasMembers(topics.indexerGroup()) ? chunks : 0;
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

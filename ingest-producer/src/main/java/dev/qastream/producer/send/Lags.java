package dev.qastream.producer.send;

import static java.util.Objects.requireNonNull;

import dev.qastream.schemas.Topics;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.IndexerNote;
import dev.qastream.support.offsets.Offsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Asks Kafka how many chunks' worth of work the processor and the indexer have left. */
final class Lags {
  private static final long BYTES_PER_EVENT = 1500;
  private static final long KEPT_BYTES = 1L << 30;

  private final ServiceContext context;
  private final Offsets offsets;
  private final long keptChunks;
  private final long eventsPerChunk;

  Lags(ServiceContext context, Offsets offsets, long chunkBytes) {
    this.context = context;
    this.offsets = offsets;
    keptChunks = KEPT_BYTES / chunkBytes;
    eventsPerChunk = Math.max(1, chunkBytes / BYTES_PER_EVENT);
  }

  boolean processorRuns() {
    return offsets.hasMembers(context.topics().processorGroup());
  }

  /**
   * A chunk becomes about one record of the ledger's topic, then one for each partition. Chunks
   * that the processor has left far behind are deleted on the way.
   */
  long ofProcessor() {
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

  /** An indexer that is stopped or blocked must not hold up the subscribers. */
  long ofIndexer() {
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
}

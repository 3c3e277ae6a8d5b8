package dev.qastream.indexer.sink;

import dev.qastream.indexer.event.Batch;
import dev.qastream.indexer.event.WriteQueue;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;

/** The records between the consumer and OpenSearch's acknowledgement. For the polling thread. */
final class Backlog {
  private final WriteQueue queue;
  private final Batch batch;
  private final Deque<Submitted> submitted = new ArrayDeque<>();
  private Map<TopicPartition, Long> batchEnds = new HashMap<>();

  /**
   * A batch that was handed to the writers.
   *
   * @param ends the consumer's positions after it, which are past any transaction markers
   */
  record Submitted(
      CompletableFuture<Void> written,
      Map<TopicPartition, Long> ends,
      int events,
      long oldestIngest) {}

  Backlog(WriteQueue queue, long bulkBytes) {
    this.queue = queue;
    this.batch = new Batch(bulkBytes);
  }

  void add(ConsumerRecords<String, byte[]> records) {
    records.forEach(batch::add);
    records.nextOffsets().forEach((partition, next) -> moved(partition, next.offset()));
  }

  /** Takes note of the consumer's new position. */
  void moved(TopicPartition partition, long position) {
    batchEnds.put(partition, position);
  }

  /**
   * Submits a full batch when there is room, and a partial one when a writer is idle and nothing
   * more is at hand. Batches thus grow with the load, and no event waits for a timer.
   */
  void submit(boolean moreAtHand) {
    if (batch.isFull() ? queue.hasRoom() : !moreAtHand && couldSubmit()) {
      var records = batch.take();
      long oldest =
          records.stream().mapToLong(ConsumerRecord::timestamp).min().orElse(Refresher.NO_EVENT);
      submitted.add(new Submitted(queue.submit(records), batchEnds, records.size(), oldest));
      batchEnds = new HashMap<>();
    }
  }

  /** Hands over the batches that are written, in their order. Throws the failure of one. */
  void collect(Consumer<Submitted> acknowledged) {
    while (!submitted.isEmpty() && submitted.getFirst().written().isDone()) {
      submitted.getFirst().written().join();
      acknowledged.accept(submitted.removeFirst());
    }
  }

  /** Their records are still written, which does no harm, but their offsets are another's now. */
  void forget(Collection<TopicPartition> partitions) {
    batchEnds.keySet().removeAll(partitions);
    submitted.forEach(batch -> batch.ends().keySet().removeAll(partitions));
  }

  boolean couldSubmit() {
    return !batchEnds.isEmpty() && queue.hasIdleThread();
  }

  boolean isFull() {
    return batch.isFull();
  }

  boolean isEmpty() {
    return batchEnds.isEmpty() && submitted.isEmpty();
  }
}

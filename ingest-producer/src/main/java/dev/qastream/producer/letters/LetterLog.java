package dev.qastream.producer.letters;

import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.EventSerde;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.offsets.Offsets;
import dev.qastream.support.offsets.Range;
import dev.qastream.support.offsets.RangeReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.SerializationException;

/** Reads the dead letters that have not been removed, without holding them all in memory. */
public final class LetterLog {
  private static final Duration TIMEOUT = Duration.ofSeconds(15);
  private static final int BATCH_LETTERS = 1000;
  private static final int BATCH_BYTES = 4 << 20;

  private final ServiceContext context;
  private final Consumer<String> notes;
  private final EventSerde<DeadLetter> serde;
  private final List<DeadLetter> batch = new ArrayList<>();
  private long batchBytes;

  /**
   * @param notes is told of each record that is no dead letter
   */
  public LetterLog(ServiceContext context, Consumer<String> notes) {
    this.context = context;
    this.notes = notes;
    this.serde = context.serde(DeadLetter.class);
  }

  /**
   * Visits the letters that are there now, oldest first, some at a time.
   *
   * @param ids the letters wanted; empty for all
   * @throws UserError before any visit, if one of the ids names no letter
   */
  public void read(Set<String> ids, Consumer<List<DeadLetter>> visitor) {
    try (var offsets = new Offsets(context.kafka().admin(Map.of()), TIMEOUT);
        var reader = RangeReader.forScans(context.kafka().consumer(Map.of()), TIMEOUT)) {
      Map<TopicPartition, Range> ranges =
          offsets.readable(offsets.partitions(List.of(context.topics().deadLetters())));
      Map<String, Long> latest = new HashMap<>();
      reader.read(
          ranges,
          record ->
              latest.compute(
                  record.key(), (id, old) -> record.value() == null ? null : record.offset()));
      for (String id : ids) {
        if (!latest.containsKey(id)) {
          throw UserError.usage(
              "no dead letter has the id " + id + "; see 'qastream dead-letters list'");
        }
      }
      if (!ids.isEmpty()) {
        latest.keySet().retainAll(ids);
      }
      reader.read(
          ranges,
          record -> {
            if (latest.getOrDefault(record.key(), -1L) == record.offset()) {
              add(record, visitor);
            }
          });
      flush(visitor);
    }
  }

  private void add(ConsumerRecord<String, byte[]> record, Consumer<List<DeadLetter>> visitor) {
    try {
      batch.add(serde.read(record.value()));
      batchBytes += record.value().length;
    } catch (SerializationException e) {
      notes.accept(
          "passing over offset %d of %s: %s"
              .formatted(record.offset(), record.topic(), e.getMessage()));
    }
    if (batch.size() == BATCH_LETTERS || batchBytes >= BATCH_BYTES) {
      flush(visitor);
    }
  }

  private void flush(Consumer<List<DeadLetter>> visitor) {
    if (!batch.isEmpty()) {
      visitor.accept(List.copyOf(batch));
    }
    batch.clear();
    batchBytes = 0;
  }
}

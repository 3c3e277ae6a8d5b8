package dev.qastream.support.offsets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Reads the committed records in ranges of offsets, outside any consumer group. Costs nothing
 * between calls. For one thread at a time.
 */
public final class RangeReader implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(200);

  private final KafkaConsumer<String, byte[]> consumer;
  private final Duration patience;

  private RangeReader(Map<String, ?> consumerProperties, Duration patience, int recordsPerPoll) {
    Map<String, Object> properties = new HashMap<>(consumerProperties);
    properties.remove(ConsumerConfig.GROUP_ID_CONFIG);
    properties.remove(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG);
    properties.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    properties.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
    properties.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    properties.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    properties.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, recordsPerPoll);
    // What is asked for exists already, and a fetch left waiting would hold up the next call.
    properties.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 10);
    properties.put(ConsumerConfig.RETRY_BACKOFF_MS_CONFIG, 10);
    this.consumer =
        new KafkaConsumer<>(properties, new StringDeserializer(), new ByteArrayDeserializer());
    this.patience = patience;
  }

  /** A reader for whole ranges, which gives up when Kafka sends nothing for {@code patience}. */
  public static RangeReader forScans(Map<String, ?> consumerProperties, Duration patience) {
    return new RangeReader(consumerProperties, patience, 500);
  }

  /** A reader that unpacks no more than it is asked for, to look at the beginnings of ranges. */
  public static RangeReader forPeeks(Map<String, ?> consumerProperties, Duration patience) {
    return new RangeReader(consumerProperties, patience, 1);
  }

  /** The first committed record in a range. */
  public Optional<ConsumerRecord<String, byte[]>> first(TopicPartition partition, Range range) {
    List<ConsumerRecord<String, byte[]>> found = new ArrayList<>();
    readWhile(
        Map.of(partition, range),
        record -> {
          found.add(record);
          return false;
        });
    return found.stream().findFirst();
  }

  /** Visits every committed record in the ranges, those of one partition in order. */
  public void read(
      Map<TopicPartition, Range> ranges, Consumer<ConsumerRecord<String, byte[]>> visitor) {
    readWhile(
        ranges,
        record -> {
          visitor.accept(record);
          return true;
        });
  }

  /** Like {@link #read}, but leaves a partition once the visitor answers false for it. */
  public void readWhile(
      Map<TopicPartition, Range> ranges, Predicate<ConsumerRecord<String, byte[]>> visitor) {
    Map<TopicPartition, Range> open = new HashMap<>(ranges);
    open.values().removeIf(Range::isEmpty);
    if (open.isEmpty()) {
      return;
    }
    consumer.assign(List.copyOf(open.keySet()));
    consumer.resume(open.keySet());
    open.forEach((partition, range) -> consumer.seek(partition, range.from()));
    long lastProgress = System.nanoTime();
    while (!open.isEmpty()) {
      var records = consumer.poll(POLL);
      records
          .nextOffsets()
          .forEach(
              (partition, next) -> {
                Range range = open.get(partition);
                if (range != null
                    && (!visit(records.records(partition), range, visitor)
                        || next.offset() >= range.to())) {
                  open.remove(partition);
                  consumer.pause(List.of(partition));
                }
              });
      if (!records.nextOffsets().isEmpty()) {
        lastProgress = System.nanoTime();
      } else if (System.nanoTime() - lastProgress > patience.toNanos()) {
        throw new TimeoutException(
            "Kafka sent nothing of " + open.keySet() + " for " + patience.toSeconds() + " s");
      }
    }
  }

  private static boolean visit(
      List<ConsumerRecord<String, byte[]>> records,
      Range range,
      Predicate<ConsumerRecord<String, byte[]>> visitor) {
    for (var record : records) {
      if (record.offset() >= range.to() || !visitor.test(record)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}

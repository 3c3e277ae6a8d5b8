package dev.qastream.indexer.event;

import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.offsets.Offsets;
import dev.qastream.support.offsets.Range;
import dev.qastream.support.offsets.RangeReader;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** The event topics as the tools read them: by ranges, in no consumer group. For one thread. */
public final class EventLog implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Offsets offsets;
  private final RangeReader reader;

  public EventLog(ServiceContext context) {
    offsets = new Offsets(context.kafka().admin(Map.of()), PATIENCE);
    var properties = context.kafka().consumer(Map.of(ConsumerConfig.RECEIVE_BUFFER_CONFIG, -1));
    reader = RangeReader.forScans(properties, PATIENCE);
  }

  /**
   * All that is committed in the topics now.
   *
   * @throws UserError if one is missing, which must not pass for an empty one
   */
  public Map<TopicPartition, Range> all(Collection<String> topics) {
    var partitions = offsets.partitions(topics);
    for (String topic : topics) {
      if (partitions.stream().noneMatch(partition -> partition.topic().equals(topic))) {
        throw UserError.failed(
            "Kafka has no topic " + topic + "; check --topic-prefix, or run `qastream up` first");
      }
    }
    return offsets.readable(partitions);
  }

  /** What has been committed after the given ranges. */
  public Map<TopicPartition, Range> after(Map<TopicPartition, Range> earlier) {
    var later = new HashMap<>(offsets.readable(earlier.keySet()));
    earlier.forEach(
        (partition, range) ->
            later.computeIfPresent(partition, (same, now) -> now.startingAt(range.to())));
    return later;
  }

  public void read(
      Map<TopicPartition, Range> ranges, Consumer<ConsumerRecord<String, byte[]>> visitor) {
    reader.read(ranges, visitor);
  }

  /** An upper bound of the records in the ranges. */
  public static long span(Map<TopicPartition, Range> ranges) {
    return ranges.values().stream().mapToLong(Range::span).sum();
  }

  @Override
  public void close() {
    try (offsets) {
      reader.close();
    }
  }
}

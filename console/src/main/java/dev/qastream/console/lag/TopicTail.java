package dev.qastream.console.lag;

import dev.qastream.support.offsets.Range;
import dev.qastream.support.offsets.RangeReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** Reads what is new in one topic at each look. */
final class TopicTail {
  private final String topic;
  private final Map<TopicPartition, Long> positions = new HashMap<>();

  TopicTail(String topic) {
    this.topic = topic;
  }

  /** If the topic was deleted, all that was read of it is void. */
  void restartIfAmong(Set<TopicPartition> recreated, Runnable forget) {
    if (recreated.stream().anyMatch(partition -> partition.topic().equals(topic))) {
      positions.clear();
      forget.run();
    }
  }

  /** A record for which the visitor throws is given again at the next call. */
  void advance(
      TopicView view, RangeReader reader, Consumer<ConsumerRecord<String, byte[]>> visitor) {
    Map<TopicPartition, Range> unread = view.of(List.of(topic));
    unread.replaceAll((partition, all) -> all.startingAt(positions.getOrDefault(partition, 0L)));
    reader.read(
        unread,
        record -> {
          visitor.accept(record);
          positions.put(new TopicPartition(topic, record.partition()), record.offset() + 1);
        });
    unread.forEach((partition, range) -> positions.merge(partition, range.to(), Math::max));
  }
}

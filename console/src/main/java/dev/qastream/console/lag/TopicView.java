package dev.qastream.console.lag;

import dev.qastream.support.offsets.Range;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.TopicPartition;

/**
 * Our topics at one moment.
 *
 * @param readable what a {@code read_committed} consumer can read of each partition
 * @param recreated the partitions of topics that were deleted since the last view
 */
record TopicView(Map<TopicPartition, Range> readable, Set<TopicPartition> recreated) {
  Map<TopicPartition, Range> of(Collection<String> topics) {
    Map<TopicPartition, Range> ranges = new HashMap<>(readable);
    ranges.keySet().removeIf(partition -> !topics.contains(partition.topic()));
    return ranges;
  }

  Map<TopicPartition, Long> ends() {
    Map<TopicPartition, Long> ends = new HashMap<>();
    readable.forEach((partition, range) -> ends.put(partition, range.to()));
    return ends;
  }

  List<String> missing(Collection<String> topics) {
    return topics.stream().filter(topic -> of(List.of(topic)).isEmpty()).toList();
  }
}

package dev.qastream.console.lag;

import dev.qastream.support.offsets.Range;
import dev.qastream.support.offsets.RangeReader;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.TopicPartition;

/** What one consumer group has not handled, over all the partitions that it reads. */
final class GroupBacklog {
  private final Map<TopicPartition, PartitionBacklog> partitions = new HashMap<>();
  private long handled;

  /** Takes, for each partition, the range from the group's position to the readable end. */
  void moveTo(Map<TopicPartition, Range> pending, Instant now) {
    partitions.keySet().retainAll(pending.keySet());
    pending.forEach(
        (partition, range) ->
            handled +=
                partitions
                    .computeIfAbsent(partition, unused -> new PartitionBacklog(range, now))
                    .moveTo(range, now));
  }

  /** Drops what is known of partitions whose offsets mean other records now. */
  void forget(Collection<TopicPartition> recreated) {
    partitions.keySet().removeAll(recreated);
  }

  /** The time in which a group could not work is no stall. */
  void excuseStandstill(Instant now) {
    partitions.values().forEach(backlog -> backlog.excuseStandstill(now));
  }

  /** Reads the first waiting record of each partition, and more while there is time. */
  void count(RangeReader reader, BooleanSupplier hasTime) {
    boolean all = hasTime.getAsBoolean();
    Map<TopicPartition, Range> unread = new HashMap<>();
    partitions.forEach(
        (partition, backlog) -> {
          if (!backlog.unread().isEmpty() && (all || !backlog.hasRecords())) {
            unread.put(partition, backlog.unread());
          }
        });
    Map<TopicPartition, Range> finished = new HashMap<>(unread);
    reader.readWhile(
        unread,
        record -> {
          var partition = new TopicPartition(record.topic(), record.partition());
          PartitionBacklog backlog = backlog(partition);
          backlog.count(record.offset(), record.timestamp());
          boolean more = !backlog.isFull() && hasTime.getAsBoolean();
          if (!more) {
            finished.remove(partition);
          }
          return more;
        });
    finished.forEach((partition, range) -> backlog(partition).noMoreBefore(range.to()));
  }

  Lag lag(Instant now) {
    Collection<PartitionBacklog> all = partitions.values();
    long oldest =
        all.stream()
            .flatMapToLong(backlog -> backlog.oldestTimestamp().stream())
            .reduce(now.toEpochMilli(), Math::min);
    List<Duration> standstills =
        all.stream()
            .filter(PartitionBacklog::hasRecords)
            .map(backlog -> backlog.standstill(now))
            .sorted()
            .toList();
    return new Lag(
        now,
        all.stream().mapToLong(PartitionBacklog::records).sum(),
        all.stream().allMatch(PartitionBacklog::isExact),
        Duration.ofMillis(now.toEpochMilli() - oldest),
        handled,
        standstills.isEmpty() ? Duration.ZERO : standstills.get(0),
        standstills.isEmpty() ? Duration.ZERO : standstills.get(standstills.size() - 1));
  }

  private PartitionBacklog backlog(TopicPartition partition) {
    return Objects.requireNonNull(partitions.get(partition));
  }
}

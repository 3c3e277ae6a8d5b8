package dev.qastream.indexer.sink;

import dev.qastream.support.offsets.IndexerNote;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** For each partition in hand, how far OpenSearch has acknowledged it and search can see it. */
final class Positions {
  private final Map<TopicPartition, Long> acknowledged = new HashMap<>();
  private final Map<TopicPartition, Long> searchable = new HashMap<>();
  private final Set<TopicPartition> changed = new HashSet<>();
  private IndexerNote.@Nullable Refresh lastRefresh;
  private @Nullable String blockedBy;

  boolean knows(TopicPartition partition) {
    return acknowledged.containsKey(partition);
  }

  /** Goes on from the last owner's commit, and replaces what that said of being blocked. */
  void adopt(TopicPartition partition, OffsetAndMetadata committed) {
    IndexerNote note = IndexerNote.of(committed);
    acknowledged.put(partition, committed.offset());
    searchable.put(partition, note.searchableTo());
    changed.add(partition);
    IndexerNote.Refresh refresh = note.refresh();
    if (refresh != null && (lastRefresh == null || refresh.at() > lastRefresh.at())) {
      lastRefresh = refresh;
    }
  }

  void acknowledge(Map<TopicPartition, Long> offsets) {
    offsets.forEach(
        (partition, offset) -> {
          Long before = acknowledged.put(partition, offset);
          if (before != null && offset < before) {
            searchable.remove(partition);
          }
          changed.add(partition);
        });
  }

  Map<TopicPartition, Long> acknowledged() {
    return new HashMap<>(acknowledged);
  }

  /** Takes note that search sees what {@link #acknowledged} gave earlier. */
  void searchable(Map<TopicPartition, Long> offsets) {
    offsets.forEach(
        (partition, offset) -> {
          if (offset <= acknowledged.getOrDefault(partition, -1L)
              && !offset.equals(searchable.put(partition, offset))) {
            changed.add(partition);
          }
        });
  }

  /** Goes out with the partitions that the refresh made searchable. */
  void refreshed(IndexerNote.Refresh refresh) {
    lastRefresh = refresh;
  }

  void blockedBy(@Nullable String reason) {
    if (!Objects.equals(reason, blockedBy)) {
      blockedBy = reason;
      touchAll();
    }
  }

  /** Puts every partition into the next commit. */
  void touchAll() {
    changed.addAll(acknowledged.keySet());
  }

  void forget(Collection<TopicPartition> partitions) {
    acknowledged.keySet().removeAll(partitions);
    searchable.keySet().removeAll(partitions);
    changed.removeAll(partitions);
  }

  /** Whether there is anything new since {@link #toCommit} was last called. */
  boolean hasChanged() {
    return !changed.isEmpty();
  }

  /** Only what changed, so that an old offset is not written into a topic just recreated. */
  Map<TopicPartition, OffsetAndMetadata> toCommit() {
    Map<TopicPartition, OffsetAndMetadata> commit = new HashMap<>();
    for (TopicPartition partition : changed) {
      var note = new IndexerNote(searchable.getOrDefault(partition, 0L), blockedBy, lastRefresh);
      commit.put(partition, note.at(acknowledged.getOrDefault(partition, 0L)));
    }
    changed.clear();
    return commit;
  }
}

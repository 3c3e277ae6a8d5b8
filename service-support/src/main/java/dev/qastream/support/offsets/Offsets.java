package dev.qastream.support.offsets;

import static dev.qastream.support.kafka.KafkaFailures.await;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/**
 * Where topics begin and end, and where consumer groups stand. Thread-safe. Every call blocks for
 * at most the timeout a round trip, and throws Kafka's own unchecked exceptions.
 */
public final class Offsets implements AutoCloseable {
  private final Admin admin;

  public Offsets(Map<String, ?> adminProperties, Duration timeout) {
    Map<String, Object> properties = new HashMap<>(adminProperties);
    properties.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) timeout.toMillis());
    properties.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) timeout.toMillis());
    admin = Admin.create(properties);
  }

  /** The partitions of those topics that exist. */
  public List<TopicPartition> partitions(Collection<String> topics) {
    return List.copyOf(topicIds(topics).keySet());
  }

  /** The same, each with its topic's id. A topic that is deleted and created again gets another. */
  public Map<TopicPartition, Uuid> topicIds(Collection<String> topics) {
    Map<TopicPartition, Uuid> ids = new HashMap<>();
    for (TopicDescription topic : describe(topics)) {
      topic
          .partitions()
          .forEach(p -> ids.put(new TopicPartition(topic.name(), p.partition()), topic.topicId()));
    }
    return ids;
  }

  /** What a {@code read_committed} consumer can read now: up to the first open transaction. */
  public Map<TopicPartition, Range> readable(Collection<TopicPartition> partitions) {
    var starts = list(partitions, OffsetSpec.earliest(), IsolationLevel.READ_UNCOMMITTED);
    Map<TopicPartition, Range> ranges = new HashMap<>();
    list(partitions, OffsetSpec.latest(), IsolationLevel.READ_COMMITTED)
        .forEach((p, end) -> ranges.put(p, new Range(starts.getOrDefault(p, 0L), end)));
    return ranges;
  }

  /** The offsets after all that has been written, open transactions included. */
  public Map<TopicPartition, Long> ends(Collection<TopicPartition> partitions) {
    return list(partitions, OffsetSpec.latest(), IsolationLevel.READ_UNCOMMITTED);
  }

  /** A group's committed offsets; none for a group that does not exist. */
  public Map<TopicPartition, OffsetAndMetadata> committed(String group) {
    try {
      return present(await(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata()));
    } catch (GroupIdNotFoundException e) {
      return Map.of();
    }
  }

  /** Every consumer group that this client may see. */
  public List<Group> groups() {
    Collection<GroupListing> listings = listGroups();
    if (listings.isEmpty()) {
      return List.of();
    }
    var offsets =
        admin.listConsumerGroupOffsets(
            listings.stream()
                .collect(
                    toMap(
                        GroupListing::groupId,
                        listing -> new ListConsumerGroupOffsetsSpec(),
                        (first, again) -> first)));
    List<Group> groups = new ArrayList<>();
    for (GroupListing listing : listings) {
      try {
        var committed = present(await(offsets.partitionsToOffsetAndMetadata(listing.groupId())));
        Set<String> topics = new HashSet<>();
        committed.keySet().forEach(partition -> topics.add(partition.topic()));
        if (committed.isEmpty() && hasMembers(listing)) {
          topics.addAll(assignedTopics(listing.groupId()));
        }
        groups.add(new Group(listing.groupId(), hasMembers(listing), topics, committed));
      } catch (GroupAuthorizationException | GroupIdNotFoundException e) {
        // Not ours to see, gone since the listing, or a kind of group that has no offsets.
      }
    }
    return groups;
  }

  private List<String> assignedTopics(String group) {
    try {
      return await(admin.describeConsumerGroups(List.of(group)).all()).values().stream()
          .flatMap(description -> description.members().stream())
          .flatMap(member -> member.assignment().topicPartitions().stream())
          .map(TopicPartition::topic)
          .toList();
    } catch (KafkaException e) {
      // Not a group of consumers, such as one of Kafka Connect's workers.
      return List.of();
    }
  }

  /** Whether any consumer is a member of the group. */
  public boolean hasMembers(String group) {
    return listGroups().stream()
        .anyMatch(listing -> listing.groupId().equals(group) && hasMembers(listing));
  }

  /** Unlike the other calls, this one wraps its timeout, which callers would not wait out. */
  private Collection<GroupListing> listGroups() {
    try {
      return await(admin.listGroups().all());
    } catch (KafkaException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : e;
    }
  }

  private static boolean hasMembers(GroupListing listing) {
    GroupState state = listing.groupState().orElse(GroupState.UNKNOWN);
    return !Set.of(GroupState.EMPTY, GroupState.DEAD).contains(state);
  }

  private List<TopicDescription> describe(Collection<String> topics) {
    List<TopicDescription> found = new ArrayList<>();
    for (var description : admin.describeTopics(topics).topicNameValues().values()) {
      try {
        found.add(await(description));
      } catch (UnknownTopicOrPartitionException e) {
        // A topic that does not exist holds nothing to wait for.
      }
    }
    return found;
  }

  private Map<TopicPartition, Long> list(
      Collection<TopicPartition> partitions, OffsetSpec spec, IsolationLevel isolation) {
    var specs = partitions.stream().collect(toMap(partition -> partition, partition -> spec));
    Map<TopicPartition, Long> offsets = new HashMap<>();
    await(admin.listOffsets(specs, new ListOffsetsOptions(isolation)).all())
        .forEach((partition, info) -> offsets.put(partition, info.offset()));
    return offsets;
  }

  private static Map<TopicPartition, OffsetAndMetadata> present(
      Map<TopicPartition, OffsetAndMetadata> offsets) {
    var present = new HashMap<>(offsets);
    present.values().removeIf(Objects::isNull);
    return present;
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }
}

package dev.qastream.support.offsets;

import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * A consumer group and its committed offsets.
 *
 * @param topics those that it has committed in or, before its first commit, is assigned
 */
public record Group(
    String id,
    boolean hasMembers,
    Set<String> topics,
    Map<TopicPartition, OffsetAndMetadata> committed) {}

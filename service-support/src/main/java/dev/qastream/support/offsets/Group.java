package dev.qastream.support.offsets;

import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** A consumer group and its committed offsets. */
public record Group(
    String id, boolean hasMembers, Map<TopicPartition, OffsetAndMetadata> committed) {}

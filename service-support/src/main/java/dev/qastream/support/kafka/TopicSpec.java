package dev.qastream.support.kafka;

import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_COMPACT;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_DELETE;
import static org.apache.kafka.common.config.TopicConfig.DELETE_RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MAX_MESSAGE_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MIN_COMPACTION_LAG_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_MS_CONFIG;

import dev.qastream.schemas.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;

/**
 * What one topic must be like.
 *
 * @param partitioned false for the small topics, which get one partition
 */
record TopicSpec(String name, boolean partitioned, Map<String, String> config) {
  private static final String UNLIMITED = "-1";

  static List<TopicSpec> all(Topics topics, Duration chunkRetention) {
    // Small segments, since Kafka frees disk a segment at a time.
    Map<String, String> byTime =
        Map.of(
            CLEANUP_POLICY_CONFIG,
            CLEANUP_POLICY_DELETE,
            RETENTION_MS_CONFIG,
            millis(chunkRetention),
            RETENTION_BYTES_CONFIG,
            UNLIMITED,
            SEGMENT_BYTES_CONFIG,
            "" + (64 << 20));
    // A subscriber sees every change if it is under an hour behind, every deletion under a week.
    Map<String, String> events =
        Map.of(
            CLEANUP_POLICY_CONFIG,
            CLEANUP_POLICY_COMPACT,
            MIN_COMPACTION_LAG_MS_CONFIG,
            millis(Duration.ofHours(1)),
            DELETE_RETENTION_MS_CONFIG,
            millis(Duration.ofDays(7)),
            SEGMENT_BYTES_CONFIG,
            "" + (256 << 20));
    // Commands read this one from its start, so it is compacted early.
    Map<String, String> progress =
        Map.of(
            CLEANUP_POLICY_CONFIG,
            CLEANUP_POLICY_COMPACT,
            SEGMENT_MS_CONFIG,
            millis(Duration.ofMinutes(10)));
    Map<String, String> kept = Map.of(CLEANUP_POLICY_CONFIG, CLEANUP_POLICY_COMPACT);
    return List.of(
        new TopicSpec(topics.chunks(), true, byTime),
        new TopicSpec(topics.feedback(), true, byTime),
        new TopicSpec(topics.questions(), true, events),
        new TopicSpec(topics.answers(), true, events),
        new TopicSpec(topics.comments(), true, events),
        new TopicSpec(topics.users(), true, events),
        new TopicSpec(topics.pairs(), true, events),
        new TopicSpec(topics.sources(), false, progress),
        new TopicSpec(topics.deadLetters(), false, kept));
  }

  NewTopic toNewTopic(TopicLayout layout) {
    Map<String, String> all = new HashMap<>(config);
    all.put(MAX_MESSAGE_BYTES_CONFIG, "" + KafkaProperties.MAX_MESSAGE_BYTES);
    all.put(MIN_IN_SYNC_REPLICAS_CONFIG, "" + layout.minInSyncReplicas());
    int partitions = partitioned ? layout.partitions() : 1;
    return new NewTopic(name, partitions, (short) layout.replicationFactor()).configs(all);
  }

  /** The ways in which an existing topic would lose or refuse records; other tuning is free. */
  List<String> mismatches(Config actual) {
    List<String> found = new ArrayList<>();
    String policy = config.getOrDefault(CLEANUP_POLICY_CONFIG, CLEANUP_POLICY_DELETE);
    ConfigEntry cleanup = actual.get(CLEANUP_POLICY_CONFIG);
    if (cleanup != null && !policy.equals(cleanup.value())) {
      found.add(mismatch(cleanup, policy, "Kafka would drop records that are still needed"));
    }
    ConfigEntry size = actual.get(MAX_MESSAGE_BYTES_CONFIG);
    if (size != null && Long.parseLong(size.value()) < KafkaProperties.MAX_MESSAGE_BYTES) {
      found.add(
          mismatch(size, "" + KafkaProperties.MAX_MESSAGE_BYTES, "large posts would be refused"));
    }
    return found;
  }

  private String mismatch(ConfigEntry actual, String needed, String consequence) {
    return "topic %s has %s=%s, so %s; set it to %s with kafka-configs, or choose another --topic-prefix"
        .formatted(name, actual.name(), actual.value(), consequence, needed);
  }

  private static String millis(Duration duration) {
    return Long.toString(duration.toMillis());
  }
}

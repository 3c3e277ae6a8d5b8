package dev.qastream.processor;

import dev.qastream.support.ServiceContext;
import dev.qastream.support.home.Instance;
import dev.qastream.support.kafka.KafkaProperties;
import dev.qastream.support.kafka.TopicLayout;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.StreamsConfig;

/** The processor's Kafka Streams configuration. */
final class StreamsProperties {
  private StreamsProperties() {}

  static Properties of(ServiceContext context, TopicLayout layout, Instance instance) {
    int cores = Runtime.getRuntime().availableProcessors();
    int threads =
        context
            .settings()
            .get(ProcessorSettings.THREADS)
            .orElse(Math.max(1, Math.min(layout.partitions(), cores / 2)));
    Map<String, Object> tuning = new HashMap<>();
    tuning.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, threads);
    addTopics(tuning, layout);
    addThroughput(tuning, layout.partitions());
    addRecovery(tuning);

    var properties = new Properties();
    properties.putAll(context.kafka().streams(tuning));
    properties.put(StreamsConfig.APPLICATION_ID_CONFIG, context.topics().processorGroup());
    properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    properties.put(StreamsConfig.STATE_DIR_CONFIG, instance.directory().toString());
    // A restart under the same name takes over at once, without waiting for a session to expire.
    properties.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, instance.id());
    return properties;
  }

  private static void addTopics(Map<String, Object> tuning, TopicLayout layout) {
    tuning.put(StreamsConfig.REPLICATION_FACTOR_CONFIG, layout.replicationFactor());
    tuning.put(
        StreamsConfig.topicPrefix(TopicConfig.MAX_MESSAGE_BYTES_CONFIG),
        KafkaProperties.MAX_MESSAGE_BYTES);
    tuning.put(
        StreamsConfig.topicPrefix(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG),
        layout.minInSyncReplicas());
  }

  /** A record here is hundreds of posts, so few of them are buffered. */
  private static void addThroughput(Map<String, Object> tuning, int partitions) {
    // The pace under a backlog. Without one, each step commits at once.
    tuning.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 500);
    // The wait when idle: see PollPace.
    tuning.put(StreamsConfig.POLL_MS_CONFIG, 500);
    tuning.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, StreamsConfig.MAX_TASK_IDLE_MS_DISABLED);
    tuning.put("buffered.records.per.partition", 4);
    tuning.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.MAX_POLL_RECORDS_CONFIG), 16);
    tuning.put(StreamsConfig.consumerPrefix(ConsumerConfig.FETCH_MAX_BYTES_CONFIG), 8 << 20);
    // A full batch is a request. Each partition of seven topics has one open, out of 32 MB.
    int batchBytes = Math.max(256 << 10, Math.min(1 << 20, (4 << 20) / partitions));
    tuning.put(StreamsConfig.producerPrefix(ProducerConfig.BATCH_SIZE_CONFIG), batchBytes);
    // No one reads a record before its commit, which sends all that lingers.
    tuning.put(StreamsConfig.producerPrefix(ProducerConfig.LINGER_MS_CONFIG), 1000);
  }

  private static void addRecovery(Map<String, Object> tuning) {
    // Without this, a killed processor wipes its stores and reads all changelogs again.
    tuning.put("enable.transactional.statestores", true);
    tuning.put(StreamsConfig.TASK_TIMEOUT_MS_CONFIG, Duration.ofDays(3650).toMillis());
    tuning.put(StreamsConfig.PROBING_REBALANCE_INTERVAL_MS_CONFIG, 60_000);
    tuning.put(StreamsConfig.consumerPrefix(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG), 15_000);
    tuning.put(StreamsConfig.consumerPrefix(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG), 2_000);
    tuning.put(StreamsConfig.producerPrefix(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG), 20_000);
  }
}

package dev.qastream.support.kafka;

import dev.qastream.support.UserError;
import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.PropertiesFile;
import dev.qastream.support.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;

/**
 * The properties of each kind of Kafka client, in rising strength: the project's defaults, the
 * caller's tuning, the user's pass-through properties. Each call returns a new, mutable map; what
 * the caller puts there afterwards (a group or transactional id) the user cannot override.
 */
public final class KafkaProperties {
  /** The largest record batch that our topics take. */
  public static final int MAX_MESSAGE_BYTES = 16 << 20;

  private static final List<String> ROLES = List.of("producer.", "consumer.", "admin.", "streams.");
  private static final Map<String, Object> PRODUCER =
      Map.of(
          ProducerConfig.COMPRESSION_TYPE_CONFIG,
          "lz4",
          ProducerConfig.MAX_REQUEST_SIZE_CONFIG,
          MAX_MESSAGE_BYTES);
  private static final Map<String, Object> CONSUMER =
      Map.of(
          ConsumerConfig.ISOLATION_LEVEL_CONFIG,
          "read_committed",
          ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
          false,
          ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
          "earliest",
          ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
          false);

  private final String bootstrapServers;
  private final Map<String, String> passedThrough = new HashMap<>();

  public KafkaProperties(String bootstrapServers, Settings settings) {
    this.bootstrapServers = bootstrapServers;
    settings
        .get(ClusterSettings.KAFKA_CONFIG)
        .map(PropertiesFile::read)
        .ifPresent(passedThrough::putAll);
    passedThrough.putAll(settings.get(ClusterSettings.KAFKA_PROPERTY));
    passedThrough.forEach(KafkaProperties::checkLogin);
  }

  /** Kafka's own message for a mistyped login quotes a piece of it, which may be the password. */
  private static void checkLogin(String key, String value) {
    if (!key.endsWith(SaslConfigs.SASL_JAAS_CONFIG)) {
      return;
    }
    try {
      JaasContext.loadClientContext(Map.of(SaslConfigs.SASL_JAAS_CONFIG, new Password(value)));
    } catch (RuntimeException quotesTheSecret) {
      throw UserError.failed(
          "the Kafka property %s is not valid; write it as: LOGIN_MODULE required username=\"...\" password=\"...\";"
              .formatted(key));
    }
  }

  public String bootstrapServers() {
    return bootstrapServers;
  }

  /** Compresses with lz4 and sends up to {@link #MAX_MESSAGE_BYTES}. Sets no serializers. */
  public Map<String, Object> producer(Map<String, ?> tuning) {
    return merge("producer.", PRODUCER, tuning);
  }

  /** Reads committed records, from the earliest, and never commits by itself. */
  public Map<String, Object> consumer(Map<String, ?> tuning) {
    return merge("consumer.", CONSUMER, tuning);
  }

  public Map<String, Object> admin(Map<String, ?> tuning) {
    return merge("admin.", Map.of(), tuning);
  }

  /** For Kafka Streams, which itself hands keys such as {@code producer.*} to its clients. */
  public Map<String, Object> streams(Map<String, ?> tuning) {
    Map<String, Object> defaults = new HashMap<>();
    PRODUCER.forEach((key, value) -> defaults.put("producer." + key, value));
    defaults.putAll(tuning);
    // Streams prefers a prefixed key, which would let our tuning beat the user's plain one.
    ROLES.forEach(role -> passedThrough.keySet().forEach(key -> defaults.remove(role + key)));
    Map<String, Object> properties = common(defaults);
    properties.putAll(passedThrough);
    properties.keySet().removeIf(key -> key.startsWith("streams."));
    properties.putAll(forRole("streams."));
    properties.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers);
    return properties;
  }

  private Map<String, Object> merge(String role, Map<String, ?> defaults, Map<String, ?> tuning) {
    Map<String, Object> properties = common(defaults);
    properties.putAll(tuning);
    passedThrough.forEach(
        (key, value) -> {
          if (ROLES.stream().noneMatch(key::startsWith)) {
            properties.put(key, value);
          }
        });
    properties.putAll(forRole(role));
    properties.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers);
    return properties;
  }

  private static Map<String, Object> common(Map<String, ?> defaults) {
    Map<String, Object> properties = new HashMap<>();
    // Neither JMX beans nor metrics pushed to the broker: both slow each client's start and end.
    properties.put(CommonClientConfigs.METRIC_REPORTER_CLASSES_CONFIG, "");
    properties.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, false);
    // The system sizes the socket buffers: Kafka's small ones take many calls for each batch.
    properties.put(CommonClientConfigs.SEND_BUFFER_CONFIG, -1);
    properties.put(CommonClientConfigs.RECEIVE_BUFFER_CONFIG, -1);
    properties.putAll(defaults);
    return properties;
  }

  private Map<String, String> forRole(String role) {
    Map<String, String> properties = new HashMap<>();
    passedThrough.forEach(
        (key, value) -> {
          if (key.startsWith(role)) {
            properties.put(key.substring(role.length()), value);
          }
        });
    return properties;
  }
}

package dev.qastream.embedded.registry;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** The compacted topic that holds the registry's state. Not thread-safe. */
final class SchemaLog implements AutoCloseable {
  static final String TOPIC = "_qastream_schemas";

  private static final TopicPartition PARTITION = new TopicPartition(TOPIC, 0);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Producer<String, String> producer;
  private final Consumer<String, String> consumer;

  private SchemaLog(Producer<String, String> producer, Consumer<String, String> consumer) {
    this.producer = producer;
    this.consumer = consumer;
  }

  static SchemaLog open(Map<String, ?> connection) {
    createTopic(new HashMap<>(connection));

    Map<String, Object> writing = new HashMap<>(connection);
    // Writes are one at a time and safe to repeat, so they need not wait for a producer id.
    writing.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, false);
    writing.put(ProducerConfig.ACKS_CONFIG, "all");
    writing.put(ProducerConfig.LINGER_MS_CONFIG, 0);
    writing.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, (int) PATIENCE.toMillis());
    Map<String, Object> reading = new HashMap<>(connection);
    reading.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    reading.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 10);
    Consumer<String, String> consumer =
        new KafkaConsumer<>(reading, new StringDeserializer(), new StringDeserializer());
    consumer.assign(List.of(PARTITION));
    return new SchemaLog(
        new KafkaProducer<>(writing, new StringSerializer(), new StringSerializer()), consumer);
  }

  private static void createTopic(Map<String, Object> connection) {
    // Flushed at each record: an event must never outlive its schema, even in a power cut.
    NewTopic topic =
        new NewTopic(TOPIC, Optional.of(1), Optional.empty())
            .configs(
                Map.of(
                    TopicConfig.CLEANUP_POLICY_CONFIG,
                    TopicConfig.CLEANUP_POLICY_COMPACT,
                    TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG,
                    "1"));
    try (Admin admin = Admin.create(connection)) {
      await(admin.createTopics(List.of(topic)).all());
    } catch (TopicExistsException e) {
      // Made by an earlier start.
    }
  }

  /** Returns once the broker has the entry; a null value removes the key. */
  void append(String key, @Nullable String value) {
    await(producer.send(new ProducerRecord<>(TOPIC, PARTITION.partition(), key, value)));
  }

  /** Hands over, in order, every entry that has been written since the last call. */
  void readNew(BiConsumer<String, @Nullable String> reader) {
    long end = consumer.endOffsets(List.of(PARTITION), PATIENCE).getOrDefault(PARTITION, 0L);
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (consumer.position(PARTITION, PATIENCE) < end) {
      if (System.nanoTime() - deadline > 0) {
        throw new TimeoutException("could not read " + TOPIC + " to its end");
      }
      consumer.poll(Duration.ofMillis(100)).forEach(it -> reader.accept(it.key(), it.value()));
    }
  }

  private static void await(Future<?> future) {
    try {
      future.get();
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
    consumer.close();
  }
}

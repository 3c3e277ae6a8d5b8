package dev.qastream.producer.send;

import dev.qastream.support.ServiceContext;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A transactional Kafka producer. After any failure it is closed and another is opened. */
public final class Transactions implements AutoCloseable {
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(2);

  /**
   * A transaction is open only while it is being sent, so its timeout, for which a killed producer
   * holds up readers, can be short. So is the back-off, which the client also sleeps for at start.
   */
  private static final Map<String, Object> TUNING =
      Map.of(
          ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, 10_000,
          ProducerConfig.MAX_BLOCK_MS_CONFIG, 10_000,
          ProducerConfig.RETRY_BACKOFF_MS_CONFIG, 2,
          ProducerConfig.LINGER_MS_CONFIG, 0);

  private final KafkaProducer<String, byte[]> producer;

  /** Fences any earlier producer with this id, and ends the transaction that it left open. */
  public Transactions(ServiceContext context, String id) {
    Map<String, Object> properties = context.kafka().producer(TUNING);
    properties.put(
        ProducerConfig.TRANSACTIONAL_ID_CONFIG, context.topics().prefix() + "producer-" + id);
    producer = new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
    try {
      producer.initTransactions();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failed send fails the commit.
  public void commit(List<ProducerRecord<String, byte[]>> records) {
    producer.beginTransaction();
    for (ProducerRecord<String, byte[]> record : records) {
      producer.send(record);
    }
    producer.commitTransaction();
  }

  /** Aborts an open transaction if the broker answers in time, also on an interrupted thread. */
  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    try {
      producer.close(CLOSE_TIMEOUT);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

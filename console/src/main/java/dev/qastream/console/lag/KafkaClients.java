package dev.qastream.console.lag;

import dev.qastream.support.kafka.KafkaProperties;
import dev.qastream.support.offsets.Offsets;
import dev.qastream.support.offsets.RangeReader;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;

/** The monitor's connections to Kafka. Neither joins a group or works between calls. */
record KafkaClients(Offsets offsets, RangeReader reader) implements AutoCloseable {
  /** Often only the first record is wanted, and a fetch is unpacked whole. */
  private static final int FETCH_BYTES = 256 << 10;

  static KafkaClients open(KafkaProperties kafka, Duration patience) {
    var offsets = new Offsets(kafka.admin(Map.of()), patience);
    try {
      var tuning =
          Map.of(
              ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG,
              FETCH_BYTES,
              ConsumerConfig.RECEIVE_BUFFER_CONFIG,
              -1);
      return new KafkaClients(offsets, RangeReader.forScans(kafka.consumer(tuning), patience));
    } catch (RuntimeException e) {
      offsets.close();
      throw e;
    }
  }

  @Override
  public void close() {
    try (offsets) {
      reader.close();
    }
  }
}

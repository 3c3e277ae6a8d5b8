package dev.qastream.system.interop;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.schemas.EventJson;
import dev.qastream.support.ServiceContext;
import dev.qastream.system.harness.Running;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** The committed events of topics as Java's Avro reads them, with dates left as numbers. */
final class WrittenEvents {
  private static final ObjectMapper JSON = new ObjectMapper();

  private WrittenEvents() {}

  /** Each as {@code {topic, key, value}}. */
  static List<JsonNode> of(ServiceContext context, List<String> topics) throws IOException {
    Map<String, Object> settings =
        context.kafka().consumer(Map.of("isolation.level", "read_committed"));
    try (var consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
      List<TopicPartition> partitions =
          topics.stream()
              .flatMap(topic -> consumer.partitionsFor(topic).stream())
              .map(info -> new TopicPartition(info.topic(), info.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
      Instant deadline = Instant.now().plus(Running.DEADLINE);
      List<JsonNode> events = new ArrayList<>();
      while (partitions.stream().anyMatch(it -> consumer.position(it) < ends.get(it))) {
        if (Instant.now().isAfter(deadline)) {
          throw new AssertionError("Did not reach the end of " + topics);
        }
        for (var record : consumer.poll(Duration.ofMillis(100))) {
          events.add(event(context, record));
        }
      }
      return events;
    }
  }

  private static JsonNode event(ServiceContext context, ConsumerRecord<String, byte[]> record)
      throws IOException {
    String value = record.value() == null ? "null" : decode(context, record.value());
    return JSON.createObjectNode()
        .put("topic", record.topic())
        .put("key", record.key())
        .set("value", JSON.readTree(value));
  }

  private static String decode(ServiceContext context, byte[] bytes) throws IOException {
    Schema schema = context.registry().find(ByteBuffer.wrap(bytes).getInt(1)).orElseThrow();
    var datum = DecoderFactory.get().binaryDecoder(bytes, 5, bytes.length - 5, null);
    return EventJson.toJson(new GenericDatumReader<GenericRecord>(schema).read(null, datum));
  }
}

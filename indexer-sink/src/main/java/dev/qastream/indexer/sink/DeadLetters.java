package dev.qastream.indexer.sink;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.indexer.bulk.Outages;
import dev.qastream.indexer.event.EventTopics;
import dev.qastream.indexer.event.Outcome.Rejection;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.EventJson;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Post;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.terminal.SafeText;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Files the records that can never be indexed. Thread-safe. */
final class DeadLetters implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DeadLetters.class);
  private static final int MAX_RECORD_CHARS = 64 << 10;
  private static final int MAX_FIELD_CHARS = 2000;

  private final ServiceContext context;
  private final EventTopics topics;
  private final Outages outages;
  private final EventSerde<DeadLetter> serde;
  private @Nullable Producer<String, byte[]> producer;

  DeadLetters(ServiceContext context, EventTopics topics, Outages outages) {
    this.context = context;
    this.topics = topics;
    this.outages = outages;
    this.serde = context.serde(DeadLetter.class);
  }

  /** Blocks, through any outage, until Kafka has the letters. */
  void file(List<Rejection> rejections) {
    if (!rejections.isEmpty()) {
      outages.outlast(() -> send(rejections));
      LOG.warn(
          "{} sent to the dead letters, the first from {}",
          rejections.size() == 1 ? "1 record" : rejections.size() + " records",
          SafeText.line(rejections.get(0).describe()));
    }
  }

  private void send(List<Rejection> rejections) {
    String topic = context.topics().deadLetters();
    List<Future<RecordMetadata>> sent = new ArrayList<>();
    for (Rejection rejection : rejections) {
      DeadLetter letter = letter(rejection);
      sent.add(
          producer().send(new ProducerRecord<>(topic, letter.getId(), serde.write(topic, letter))));
    }
    try {
      for (var acknowledgement : sent) {
        acknowledgement.get();
      }
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
    }
  }

  private DeadLetter letter(Rejection rejection) {
    var record = rejection.record();
    SpecificRecord event = decoded(record);
    String text = event != null ? EventJson.toJson(event) : text(record.value());
    var letter =
        DeadLetter.newBuilder()
            .setId(id(record))
            .setStage("indexer")
            .setReason(beginning(rejection.reason(), MAX_FIELD_CHARS))
            .setRecord(beginning(text, MAX_RECORD_CHARS))
            .setShortened(text.length() > MAX_RECORD_CHARS)
            .setTopic(record.topic())
            .setPartition(record.partition())
            .setOffset(record.offset())
            .setKey(record.key() == null ? null : beginning(record.key(), MAX_FIELD_CHARS))
            .setFailedAt(context.clock().instant());
    if (event instanceof Post post) {
      letter.setFile(post.getSource().getFile()).setLine(post.getSource().getLine());
    }
    return letter.build();
  }

  private @Nullable SpecificRecord decoded(ConsumerRecord<String, byte[]> record) {
    try {
      return topics.read(record).value();
    } catch (SerializationException e) {
      return null;
    }
  }

  /** The timestamp tells apart the records at one offset of a topic and of its recreation. */
  private static String id(ConsumerRecord<?, ?> record) {
    String place =
        "%s/%d/%d/%d"
            .formatted(record.topic(), record.partition(), record.offset(), record.timestamp());
    return HexFormat.of()
        .toHexDigits(UUID.nameUUIDFromBytes(place.getBytes(UTF_8)).getMostSignificantBits());
  }

  private static String text(byte @Nullable [] value) {
    if (value == null) {
      return "";
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(value)).toString();
    } catch (CharacterCodingException e) {
      return HexFormat.of().formatHex(value, 0, Math.min(value.length, MAX_RECORD_CHARS));
    }
  }

  private static String beginning(String text, int maxChars) {
    return text.substring(0, Math.min(text.length(), maxChars));
  }

  /** Most runs have no dead letter, and so need no producer. */
  private synchronized Producer<String, byte[]> producer() {
    if (producer == null) {
      var properties = context.kafka().producer(Map.of());
      producer = new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
    }
    return producer;
  }

  @Override
  public synchronized void close() {
    if (producer != null) {
      producer.close(Duration.ZERO);
    }
  }
}

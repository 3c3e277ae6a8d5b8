package dev.qastream.schemas;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * Events in the Confluent wire format: a zero byte, the schema's id in four bytes, the Avro datum.
 * A null event is a tombstone. Thread-safe.
 *
 * <p>Bytes that are no such event give a {@link SerializationException}. Trouble with the registry
 * gives the exceptions of {@link SchemaRegistry} instead, so that a caller can tell the two apart.
 */
public final class EventSerde<T extends SpecificRecordBase> implements Serde<T> {
  private static final byte MAGIC = 0;
  private static final int HEADER_BYTES = 5;

  private final SchemaRegistry registry;
  private final EventCodec<T> codec;
  private final AtomicReference<@Nullable GrowingBuffer> spare = new AtomicReference<>();

  public EventSerde(SchemaRegistry registry, Class<T> type) {
    this.registry = registry;
    this.codec = new EventCodec<>(type);
  }

  /** The schema that this serde registers and writes with. */
  public Schema schema() {
    return codec.schema();
  }

  @Override
  public Serializer<T> serializer() {
    return (topic, event) -> event == null ? null : write(topic, event);
  }

  @Override
  public Deserializer<T> deserializer() {
    return (topic, bytes) -> bytes == null ? null : read(bytes);
  }

  public byte[] write(String topic, T event) {
    int id = registry.register(Topics.subject(topic), codec.schema());
    GrowingBuffer out = Objects.requireNonNullElseGet(spare.getAndSet(null), GrowingBuffer::new);
    try {
      out.write(ByteBuffer.allocate(HEADER_BYTES).put(MAGIC).putInt(id).array());
      codec.write(event, out);
    } catch (IOException | RuntimeException e) {
      throw new SerializationException("cannot encode an event for " + topic + ": " + e, e);
    }
    byte[] bytes = out.take();
    spare.set(out);
    return bytes;
  }

  public T read(byte[] bytes) {
    if (bytes.length < HEADER_BYTES || bytes[0] != MAGIC) {
      throw new SerializationException("not in the Confluent wire format");
    }
    int id = ByteBuffer.wrap(bytes).getInt(1);
    Schema writtenWith =
        registry
            .find(id)
            .orElseThrow(() -> new SerializationException("the registry has no Avro schema " + id));
    String expected = codec.schema().getFullName();
    if (!writtenWith.getFullName().equals(expected)) {
      throw new SerializationException(
          "schema " + id + " is " + writtenWith.getFullName() + ", not " + expected);
    }
    try {
      return codec.read(writtenWith, bytes, HEADER_BYTES);
    } catch (IOException | RuntimeException e) {
      throw new SerializationException("not a whole " + expected + ": " + e, e);
    }
  }
}

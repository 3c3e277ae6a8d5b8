package dev.qastream.schemas;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericContainer;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.avro.util.ClassSecurityValidator;

/** One event class to and from Avro's binary encoding, with no framing. Thread-safe. */
final class EventCodec<T extends SpecificRecordBase> {
  static {
    // Avro makes instances only of classes that it has been told to trust.
    ClassSecurityValidator.setGlobal(
        ClassSecurityValidator.composite(
            ClassSecurityValidator.getGlobal(),
            type ->
                GenericContainer.class.isAssignableFrom(type)
                    && type.getPackageName().equals(EventCodec.class.getPackageName())));
  }

  private final T prototype;
  private final Schema portableSchema;
  private final DatumWriter<T> writer;
  private final Map<Schema, DatumReader<T>> readers = new ConcurrentHashMap<>();

  EventCodec(Class<T> type) {
    try {
      prototype = type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(type + " is not a generated Avro class", e);
    }
    portableSchema = portable(prototype.getSchema());
    writer = new SpecificDatumWriter<>(prototype.getSchema(), prototype.getSpecificData());
  }

  /** The class's schema as its .avsc file has it, without the hints that the generator adds. */
  Schema schema() {
    return portableSchema;
  }

  void write(T event, OutputStream out) throws IOException {
    writer.write(event, EncoderFactory.get().directBinaryEncoder(out, null));
  }

  T read(Schema writtenWith, byte[] bytes, int offset) throws IOException {
    var decoder = DecoderFactory.get().binaryDecoder(bytes, offset, bytes.length - offset, null);
    T event = readers.computeIfAbsent(writtenWith, this::readerOf).read(null, decoder);
    if (!decoder.isEnd()) {
      throw new IOException("bytes are left over after the event");
    }
    return event;
  }

  private DatumReader<T> readerOf(Schema writtenWith) {
    return new SpecificDatumReader<>(
        writtenWith, prototype.getSchema(), prototype.getSpecificData());
  }

  private static Schema portable(Schema schema) {
    try {
      JsonNode tree = new ObjectMapper().readTree(schema.toString());
      removeHints(tree);
      return new Schema.Parser().parse(tree.toString());
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void removeHints(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.remove("avro.java.string");
    }
    node.forEach(EventCodec::removeHints);
  }
}

package dev.qastream.cli.tail;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.qastream.schemas.EventJson;
import dev.qastream.schemas.EventSerde;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.SerializationException;

/** A record as {@code {key, value}}; one that is no event as {@code {key, error}}. */
final class RecordLines {
  private final JsonFactory json = new JsonFactory();
  private final EventSerde<?> serde;

  RecordLines(EventSerde<?> serde) {
    this.serde = serde;
  }

  String of(ConsumerRecord<String, byte[]> record) {
    var line = new StringWriter();
    try (JsonGenerator out = json.createGenerator(line)) {
      out.writeStartObject();
      out.writeStringField("key", record.key());
      try {
        Object value = record.value() == null ? null : serde.read(record.value());
        out.writeFieldName("value");
        EventJson.write(value, out);
      } catch (SerializationException e) {
        String place = "partition " + record.partition() + ", offset " + record.offset();
        out.writeStringField("error", place + ": " + e.getMessage());
      }
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }
}

package dev.qastream.embedded.registry;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.UncheckedIOException;
import org.apache.avro.Schema;

/** Parses schemas, and decides when two texts are one schema. */
final class SchemaText {
  private static final ObjectMapper SORTED =
      new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

  private SchemaText() {}

  static Schema parse(String text) {
    try {
      return new Schema.Parser().parse(text);
    } catch (RuntimeException e) {
      // Avro reports some faults, an undefined name among them, with the JDK's own exceptions.
      throw new RegistryError(RegistryError.INVALID_SCHEMA, "Invalid schema: " + e.getMessage());
    }
  }

  /**
   * A text that layout, key order and the spelling of names do not change. Unlike Avro's canonical
   * form it keeps defaults, logical types and docs.
   */
  static String identity(Schema schema) {
    try {
      return SORTED.writeValueAsString(SORTED.readValue(schema.toString(), Object.class));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}

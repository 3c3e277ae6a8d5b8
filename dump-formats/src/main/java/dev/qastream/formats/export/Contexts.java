package dev.qastream.formats.export;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;

/** Writes an export's layout as the context of its slices, and reads it back. */
public final class Contexts {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  private Contexts() {}

  public static String write(Record shape) {
    return JSON.valueToTree(shape).toString();
  }

  public static <T extends Record> T read(String context, Class<T> shape) {
    try {
      return JSON.readValue(context, shape);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(
          "the context is not that of a " + shape.getSimpleName(), e);
    }
  }
}

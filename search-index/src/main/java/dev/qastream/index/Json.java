package dev.qastream.index;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.support.terminal.SafeText;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Builds, reads and writes the JSON trees that are exchanged with OpenSearch. */
public final class Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
              .build());

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** An object of one field, whose value is a tree or anything that Jackson can make one of. */
  public static ObjectNode object(String name, Object value) {
    return object().set(name, tree(value));
  }

  /** One line of JSON, with every character escaped that a terminal might act on. */
  public static String forTerminal(Object value) {
    // What Jackson leaves unescaped can only stand in a string, and SafeText's escapes are JSON's.
    return SafeText.line(tree(value).toString());
  }

  public static ArrayNode array() {
    return MAPPER.createArrayNode();
  }

  public static JsonNode tree(Object value) {
    return value instanceof JsonNode node ? node : MAPPER.valueToTree(value);
  }

  public static JsonNode read(byte[] json) throws IOException {
    return MAPPER.readTree(json);
  }

  public static byte[] bytes(JsonNode json) {
    try {
      return MAPPER.writeValueAsBytes(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

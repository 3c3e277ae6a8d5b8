package dev.qastream.system.browser;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Holds a reply against the OpenAPI description. It is stricter than JSON Schema, so that the two
 * cannot drift apart: each described field must be there, and no other.
 */
record ApiDescription(JsonNode document) {
  List<String> departures(String route, int status, JsonNode reply) {
    JsonNode responses = document.required("paths").required(route).requiredAt("/get/responses");
    JsonNode response = resolve(responses.required("" + status));
    List<String> found = new ArrayList<>();
    check(response.requiredAt("/content/application~1json/schema"), reply, "", found);
    return found;
  }

  private void check(JsonNode reference, JsonNode value, String place, List<String> found) {
    JsonNode schema = resolve(reference);
    if (schema.has("oneOf")) {
      check(schema.get("oneOf").get(value.isNull() ? 1 : 0), value, place, found);
    } else if (!hasType(schema, value)) {
      found.add(place + " has another type: " + value);
    } else if (schema.has("enum") && each(schema.get("enum")).noneMatch(value::equals)) {
      found.add(place + " has an unlisted value: " + value);
    } else if (value.isArray()) {
      value.forEach(item -> check(schema.required("items"), item, place + "[]", found));
    } else if (schema.has("additionalProperties")) {
      value.forEach(item -> check(schema.get("additionalProperties"), item, place + ".*", found));
    } else if (value.isObject()) {
      Map<String, JsonNode> fields = fields(schema);
      for (Map.Entry<String, JsonNode> field : value.properties()) {
        JsonNode described = fields.remove(field.getKey());
        if (described == null) {
          found.add(place + "." + field.getKey() + " is not described");
        } else {
          check(described, field.getValue(), place + "." + field.getKey(), found);
        }
      }
      fields.keySet().forEach(name -> found.add(place + "." + name + " is missing"));
    }
  }

  private static boolean hasType(JsonNode schema, JsonNode value) {
    if (schema.has("allOf")) {
      return value.isObject();
    }
    String actual = value.getNodeType().name().toLowerCase(Locale.ROOT);
    return each(schema.required("type"))
        .map(JsonNode::asText)
        .anyMatch(type -> type.equals("integer") ? value.isIntegralNumber() : type.equals(actual));
  }

  private Map<String, JsonNode> fields(JsonNode schema) {
    Map<String, JsonNode> fields = new HashMap<>();
    schema.path("properties").forEachEntry(fields::put);
    schema.path("allOf").forEach(part -> fields.putAll(fields(resolve(part))));
    return fields;
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? document.requiredAt(node.get("$ref").asText().substring(1)) : node;
  }

  private static Stream<JsonNode> each(JsonNode oneOrMany) {
    return oneOrMany.isArray()
        ? StreamSupport.stream(oneOrMany.spliterator(), false)
        : Stream.of(oneOrMany);
  }
}

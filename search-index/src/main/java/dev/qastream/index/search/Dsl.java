package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.Json;
import dev.qastream.index.document.Fields;
import dev.qastream.index.document.Flag;
import java.util.Collection;
import java.util.List;

/** The few OpenSearch queries that we use. None of them interprets the text that it is given. */
final class Dsl {
  private Dsl() {}

  static JsonNode term(String field, Object value) {
    return Json.object("term", Json.object(field, value));
  }

  static JsonNode terms(String field, Collection<?> values) {
    return Json.object("terms", Json.object(field, values));
  }

  static JsonNode flag(Flag flag) {
    return term(Fields.FLAGS, flag.term());
  }

  static JsonNode prefix(String field, String start) {
    return Json.object("prefix", Json.object(field, start));
  }

  static JsonNode phrase(String field, List<String> terms) {
    return terms.size() == 1
        ? term(field, terms.get(0))
        : Json.object("match_phrase", Json.object(field, String.join(" ", terms)));
  }

  /** Scores the sum of the clauses that match. Without clauses, matches nothing. */
  static JsonNode anyOf(List<JsonNode> clauses) {
    return atLeast(1, clauses);
  }

  static JsonNode atLeast(int count, List<JsonNode> clauses) {
    if (clauses.isEmpty()) {
      return Json.object("match_none", Json.object());
    }
    return clauses.size() == 1
        ? clauses.get(0)
        : bool(Json.object("should", clauses).put("minimum_should_match", count));
  }

  /** Does not score. Without clauses, matches everything. */
  static JsonNode allOf(List<JsonNode> clauses) {
    return bool(Json.object("filter", clauses));
  }

  static JsonNode not(JsonNode clause) {
    return bool(Json.object("must_not", clause));
  }

  /** Scores as {@code query} alone does. */
  static JsonNode within(JsonNode query, JsonNode filter) {
    return bool(Json.object("must", query).set("filter", filter));
  }

  static JsonNode weighted(double weight, JsonNode query) {
    return weight == 1 ? query : bool(Json.object("must", query).put("boost", weight));
  }

  static JsonNode constant(double score, JsonNode filter) {
    return Json.object("constant_score", Json.object("filter", filter).put("boost", score));
  }

  /** A request that fetches no hits and counts none. */
  static ObjectNode request(JsonNode query) {
    return Json.object("query", query).put("size", 0).put("track_total_hits", false);
  }

  /** Saying where missing values go stops OpenSearch from skipping segments that hold them. */
  static JsonNode order(String field, String direction) {
    return Json.object(field, Json.object("order", direction).put("missing", "_last"));
  }

  private static JsonNode bool(ObjectNode clauses) {
    return Json.object("bool", clauses);
  }
}

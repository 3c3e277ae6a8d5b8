package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.Json;
import dev.qastream.index.document.Fields;
import dev.qastream.index.query.BadQueryException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The order of results. Posts that lack the value come last. */
public enum Sort {
  RELEVANCE(Fields.SCORE, "desc"),
  SCORE(Fields.SCORE, "desc"),
  NEWEST(Fields.CREATED, "desc"),
  OLDEST(Fields.CREATED, "asc"),
  ACTIVE(Fields.ACTIVE, "desc");

  private final String field;
  private final String direction;

  Sort(String field, String direction) {
    this.field = field;
    this.direction = direction;
  }

  static Sort named(String name) {
    for (Sort sort : values()) {
      if (sort.name().equalsIgnoreCase(name)) {
        return sort;
      }
    }
    if (name.toLowerCase(Locale.ROOT).equals("date")) {
      return NEWEST;
    }
    throw BadQueryException.takes(
        "sort", "relevance, score, newest (or date), oldest or active", name);
  }

  /** A total order. Its last two values are always the field and the post's key. */
  List<JsonNode> clauses() {
    var clauses = new ArrayList<JsonNode>();
    if (this == RELEVANCE) {
      clauses.add(Json.object("_score", "desc"));
    }
    clauses.add(Dsl.order(field, direction));
    clauses.add(Json.object(Fields.KEY, "asc"));
    return clauses;
  }
}

package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which posts match, and how they score.
 *
 * @param ranking null in an order that needs no scores
 * @param broad whether the filter lets very many posts through
 */
record Selection(JsonNode filter, @Nullable JsonNode ranking, boolean broad) {
  Selection less(JsonNode unwanted) {
    return new Selection(Dsl.allOf(List.of(filter, Dsl.not(unwanted))), ranking, broad);
  }

  /** The part within a filter that few posts pass. */
  Selection among(JsonNode few) {
    return new Selection(Dsl.allOf(List.of(filter, few)), ranking, false);
  }

  /**
   * A narrow filter leads, and each of its posts is scored. A broad one is checked last, which
   * leaves Lucene the bare sum of clauses that it prunes best.
   */
  ObjectNode request() {
    if (ranking == null) {
      return Dsl.request(filter);
    }
    return broad
        ? Dsl.request(ranking).set("post_filter", filter)
        : Dsl.request(Dsl.within(ranking, filter));
  }
}

package dev.qastream.index.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of results. Jackson writes it as the reply of the HTTP API.
 *
 * @param total how many results all pages have together
 * @param totalIsExact false if the total is estimated from a sample
 * @param hits each a post less its body, with its author, a snippet and highlights
 * @param facetsAreExact false if their counts are estimated from a sample
 * @param next asks for the next page; null on the last
 * @param didYouMean the query with its spelling mended; null if nothing looks wrong
 */
public record SearchResult(
    long total,
    boolean totalIsExact,
    long tookMs,
    List<ObjectNode> hits,
    Facets facets,
    boolean facetsAreExact,
    @Nullable String next,
    @Nullable String didYouMean) {

  /** The commonest values among all results, commonest first. */
  public record Facets(List<FacetValue> site, List<FacetValue> tag, List<FacetValue> language) {}

  /** A value, and how many results are left when the search is narrowed to it. */
  public record FacetValue(String value, long count) {}
}

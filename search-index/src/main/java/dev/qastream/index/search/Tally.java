package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.Json;
import dev.qastream.index.document.Fields;
import dev.qastream.index.document.Sample;
import dev.qastream.index.search.SearchResult.FacetValue;
import dev.qastream.index.search.SearchResult.Facets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Counts the results of one filter. Counting visits every match, so where there are many, it is
 * done within a {@link Sample} and scaled up.
 */
final class Tally {
  /** The most matches that are counted one by one. */
  private static final int EXACT_MATCHES = 30_000;

  /** The same where telling threads apart, at some 2 us a match, comes on top of matching text. */
  private static final int EXACT_TEXT_MATCHES = 6_000;

  /** The most matches that a sample should have. */
  private static final int SAMPLED_MATCHES = 4_000;

  private static final Sample SMALLEST = Sample.ONE_IN_4096;
  private static final int FACET_VALUES = 10;
  private static final String THREADS = "threads";

  record Totals(long total, boolean totalIsExact, Facets facets, boolean facetsAreExact) {}

  private final IndexReader reader;
  private final JsonNode filter;
  private final boolean onePerThread;
  private final int exactMatches;

  /** With one result a thread, counted only to just above {@link #exactMatches}. */
  private final long matches;

  /**
   * Asks OpenSearch how many posts match.
   *
   * @param onePerThread whether results are threads rather than posts
   */
  Tally(IndexReader reader, JsonNode filter, boolean onePerThread, boolean hasText) {
    this.reader = reader;
    this.filter = filter;
    this.onePerThread = onePerThread;
    this.exactMatches = onePerThread && hasText ? EXACT_TEXT_MATCHES : EXACT_MATCHES;
    this.matches = count(reader, filter, onePerThread ? exactMatches + 1 : Integer.MAX_VALUE);
  }

  JsonNode filter() {
    return filter;
  }

  boolean isEmpty() {
    return matches == 0;
  }

  boolean isLarge() {
    return matches > exactMatches;
  }

  Totals totals() {
    if (isEmpty()) {
      return new Totals(0, true, new Facets(List.of(), List.of(), List.of()), true);
    }
    return isLarge() ? estimated() : exact();
  }

  private Totals exact() {
    ObjectNode request = facetRequest(filter);
    if (onePerThread) {
      // A cardinality may be off by a few, and a total should equal what paging gives.
      ObjectNode all = request.withObject("/aggs");
      all.putObject(IndexReader.UNREAD)
          .putObject("terms")
          .put("field", Fields.THREAD)
          .put("size", exactMatches)
          .put("shard_size", exactMatches);
      all.putObject(THREADS)
          .putObject("stats_bucket")
          .put("buckets_path", IndexReader.UNREAD + ">_count");
    }
    JsonNode found = reader.aggregate(request);
    long total = onePerThread ? found.at("/threads/count").asLong() : matches;
    return new Totals(total, true, facets(found, 1, total), true);
  }

  private Totals estimated() {
    long posts =
        onePerThread ? SMALLEST.oneIn() * count(reader, in(SMALLEST), Integer.MAX_VALUE) : matches;
    Sample sample = sampleFor(posts);
    ObjectNode request = facetRequest(in(sample));
    if (onePerThread) {
      request.withObject("/aggs").set(THREADS, distinctThreads());
    }
    JsonNode found = reader.aggregate(request);
    long total = onePerThread ? sample.oneIn() * found.at("/threads/value").asLong() : matches;
    return new Totals(total, !onePerThread, facets(found, sample.oneIn(), total), false);
  }

  private static long count(IndexReader reader, JsonNode filter, int upTo) {
    JsonNode request = Dsl.request(filter).put("track_total_hits", upTo);
    return IndexReader.total(reader.search(IndexKind.POSTS, request));
  }

  private static Sample sampleFor(long posts) {
    for (Sample sample : Sample.values()) {
      if (posts / sample.oneIn() <= SAMPLED_MATCHES) {
        return sample;
      }
    }
    return SMALLEST;
  }

  private JsonNode in(Sample sample) {
    return Dsl.allOf(List.of(Dsl.term(Fields.FLAGS, sample.term()), filter));
  }

  private ObjectNode facetRequest(JsonNode counted) {
    ObjectNode request = Dsl.request(counted);
    for (String field : List.of(Fields.SITE, Fields.TAGS, Fields.LANGUAGES)) {
      ObjectNode facet = request.withObject("/aggs").putObject(field);
      facet
          .putObject("terms")
          .put("field", field)
          .put("size", FACET_VALUES)
          .put("collect_mode", "breadth_first");
      if (onePerThread) {
        facet.putObject("aggs").set(THREADS, distinctThreads());
      }
    }
    return request;
  }

  private static JsonNode distinctThreads() {
    return Json.object(
        "cardinality", Map.of("field", Fields.THREAD, "precision_threshold", EXACT_TEXT_MATCHES));
  }

  private static Facets facets(JsonNode found, int scale, long total) {
    return new Facets(
        values(found.path(Fields.SITE), scale, total),
        values(found.path(Fields.TAGS), scale, total),
        values(found.path(Fields.LANGUAGES), scale, total));
  }

  private static List<FacetValue> values(JsonNode facet, int scale, long total) {
    var values = new ArrayList<FacetValue>();
    for (JsonNode bucket : facet.path("buckets")) {
      JsonNode count = bucket.has(THREADS) ? bucket.at("/threads/value") : bucket.path("doc_count");
      values.add(
          new FacetValue(bucket.path("key").asText(), Math.min(total, scale * count.asLong())));
    }
    values.sort(Comparator.comparingLong(FacetValue::count).reversed());
    return values;
  }
}

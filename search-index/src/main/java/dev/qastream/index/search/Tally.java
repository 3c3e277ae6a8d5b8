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
 * The total and the facets of a search. Counting visits every match, so where there are many, it is
 * done within a {@link Sample} and scaled up.
 */
record Tally(long total, boolean totalIsExact, Facets facets, boolean facetsAreExact) {
  /** The most matches that are counted one by one. */
  private static final int EXACT_MATCHES = 30_000;

  /** The most matches that a sample should have. */
  private static final int SAMPLED_MATCHES = 8_000;

  private static final Sample PROBE = Sample.ONE_IN_512;
  private static final int FACET_VALUES = 10;
  private static final String THREADS = "threads";

  /**
   * @param onePerThread whether results are threads rather than posts
   */
  static Tally of(IndexReader reader, JsonNode filter, boolean onePerThread) {
    ObjectNode count = Dsl.request(filter);
    if (onePerThread) {
      count.put("track_total_hits", EXACT_MATCHES + 1);
    } else {
      count.put("track_total_hits", true);
    }
    long matches = IndexReader.total(reader.search(IndexKind.POSTS, count));
    if (matches == 0) {
      return new Tally(0, true, new Facets(List.of(), List.of(), List.of()), true);
    }
    if (matches <= EXACT_MATCHES) {
      ObjectNode request = facetRequest(filter, onePerThread);
      if (onePerThread) {
        countThreadsExactly(request);
      }
      JsonNode found = reader.aggregate(request);
      long total = onePerThread ? found.at("/threads/count").asLong() : matches;
      return new Tally(total, true, facets(found, 1, total), true);
    }
    Sample sample = sampleFor(onePerThread ? estimate(reader, filter) : matches);
    ObjectNode request = facetRequest(in(sample, filter), onePerThread);
    if (onePerThread) {
      request.withObject("/aggs").set(THREADS, distinctThreads());
    }
    JsonNode found = reader.aggregate(request);
    long total = onePerThread ? sample.oneIn() * found.at("/threads/value").asLong() : matches;
    return new Tally(total, !onePerThread, facets(found, sample.oneIn(), total), false);
  }

  boolean isEmpty() {
    return total == 0 && totalIsExact;
  }

  private static long estimate(IndexReader reader, JsonNode filter) {
    ObjectNode probe = Dsl.request(in(PROBE, filter)).put("track_total_hits", true);
    return PROBE.oneIn() * IndexReader.total(reader.search(IndexKind.POSTS, probe));
  }

  private static Sample sampleFor(long matches) {
    for (Sample sample : Sample.values()) {
      if (matches / sample.oneIn() <= SAMPLED_MATCHES) {
        return sample;
      }
    }
    return Sample.ONE_IN_4096;
  }

  private static JsonNode in(Sample sample, JsonNode filter) {
    return Dsl.allOf(List.of(Dsl.term(Fields.FLAGS, sample.term()), filter));
  }

  private static ObjectNode facetRequest(JsonNode filter, boolean onePerThread) {
    ObjectNode request = Dsl.request(filter);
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
        "cardinality", Map.of("field", Fields.THREAD, "precision_threshold", SAMPLED_MATCHES));
  }

  /** A cardinality may be off by a few, and a total should equal what paging gives. */
  private static void countThreadsExactly(ObjectNode request) {
    ObjectNode all = request.withObject("/aggs");
    all.putObject(IndexReader.UNREAD)
        .putObject("terms")
        .put("field", Fields.THREAD)
        .put("size", EXACT_MATCHES)
        .put("shard_size", EXACT_MATCHES);
    all.putObject(THREADS)
        .putObject("stats_bucket")
        .put("buckets_path", IndexReader.UNREAD + ">_count");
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

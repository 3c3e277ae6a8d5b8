package dev.qastream.system.benchmark;

import static dev.qastream.system.benchmark.Benchmark.print;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.Indexes;
import dev.qastream.index.document.DocumentWriter;
import dev.qastream.schemas.Post;
import dev.qastream.system.benchmark.QueryMix.Kind;
import dev.qastream.system.benchmark.QueryMix.Search;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "search-speed",
    description =
        "Times /api/search, one request at a time. The posts of the inputs are copied under new"
            + " ids, straight into the index, until it has as many as asked for.")
final class SearchSpeedBenchmark implements Callable<Integer> {
  private static final int BULK_POSTS = 1_000;
  private static final int WARM_UP_ROUNDS = 50;

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Dumps, as for `ingest`.")
  private List<Path> paths = List.of();

  @Option(names = "--posts", description = "The size of the index (default: ${DEFAULT-VALUE}).")
  private int posts = 1_000_000;

  @Option(names = "--rounds", description = "Searches of each kind (default: ${DEFAULT-VALUE}).")
  private int rounds = 100;

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (var subject = new SearchSubject()) {
      List<Post> originals = subject.ingest(paths);
      var mix = new QueryMix(originals);
      String alias = new Indexes(subject.connection(), subject.context()).alias(IndexKind.POSTS);
      fill(subject, alias, originals);
      measure(subject, mix, WARM_UP_ROUNDS);
      while (isMerging(subject)) {
        measure(subject, mix, 1);
      }
      // Searches keep to the old segments until a refresh.
      subject.refresh(alias);
      reportIndex(subject, alias, originals.size());
      Map<Kind, List<Double>> millis = measure(subject, mix, rounds);
      millis.forEach(
          (kind, times) -> report(kind.name().toLowerCase(Locale.ROOT).replace('_', ' '), times));
      report("all", millis.values().stream().flatMap(List::stream).toList());
    }
    return 0;
  }

  private void fill(SearchSubject subject, String alias, List<Post> originals) {
    ThreadLocal<DocumentWriter> writers = ThreadLocal.withInitial(DocumentWriter::new);
    IntStream.range(0, Math.max(0, posts - originals.size() + BULK_POSTS - 1) / BULK_POSTS)
        .map(bulk -> originals.size() + bulk * BULK_POSTS)
        .parallel()
        .forEach(
            first -> {
              var bulk = new ByteArrayOutputStream();
              for (int i = first; i < Math.min(posts, first + BULK_POSTS); i++) {
                Post copy = copy(originals.get(i % originals.size()), "-" + i / originals.size());
                bulk.writeBytes(SearchSubject.action(copy.getId()));
                writers.get().write(copy, bulk);
                bulk.write('\n');
              }
              subject.bulk(alias, bulk.toByteArray());
            });
    subject.refresh(alias);
  }

  private static void reportIndex(SearchSubject subject, String alias, int distinct) {
    JsonNode index = subject.connection().call("GET", "/" + alias + "/_stats", null);
    print(
        "index",
        "%,d posts (%,d distinct) in %d segments",
        index.at("/_all/primaries/docs/count").asLong(),
        distinct,
        index.at("/_all/primaries/segments/count").asLong());
  }

  private static boolean isMerging(SearchSubject subject) {
    JsonNode stats = subject.connection().call("GET", "/_stats/merge", null);
    return stats.at("/_all/total/merges/current").asInt() > 0;
  }

  private static Post copy(Post post, String suffix) {
    var copy = new Post();
    post.getSchema().getFields().forEach(field -> copy.put(field.pos(), post.get(field.pos())));
    copy.setId(post.getId() + suffix);
    copy.setQuestionId(post.getQuestionId() == null ? null : post.getQuestionId() + suffix);
    return copy;
  }

  private static Map<Kind, List<Double>> measure(SearchSubject subject, QueryMix mix, int rounds)
      throws IOException, InterruptedException {
    var millis = new EnumMap<Kind, List<Double>>(Kind.class);
    for (int round = 0; round < rounds; round++) {
      for (Kind kind : Kind.values()) {
        Search search = mix.next(kind);
        String parameters = search.parameters();
        if (kind == Kind.SECOND_PAGE) {
          parameters += "&after=" + subject.search(search.query(), "").path("next").asText("");
        }
        long start = System.nanoTime();
        JsonNode reply = subject.search(search.query(), parameters);
        double elapsed = 1000 * Deployment.secondsSince(start);
        if (!reply.has("hits")) {
          throw new IOException("the search for " + search.query() + " failed: " + reply);
        }
        millis.computeIfAbsent(kind, unused -> new ArrayList<>()).add(elapsed);
      }
    }
    return millis;
  }

  private static void report(String label, List<Double> millis) {
    List<Double> sorted = millis.stream().sorted().toList();
    print(
        label,
        "p50 %.0f ms, p95 %.0f ms, p99 %.0f ms",
        percentile(sorted, 50),
        percentile(sorted, 95),
        percentile(sorted, 99));
  }

  private static double percentile(List<Double> sorted, int percent) {
    return sorted.get((int) Math.ceil(sorted.size() * percent / 100.0) - 1);
  }
}

package dev.qastream.system.benchmark;

import static dev.qastream.system.benchmark.Benchmark.print;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.Indexes;
import dev.qastream.index.Json;
import dev.qastream.index.analysis.Tokenizer;
import dev.qastream.index.analysis.Words;
import dev.qastream.index.document.DocumentWriter;
import dev.qastream.index.document.Fields;
import dev.qastream.schemas.Block;
import dev.qastream.schemas.Post;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "index-cost",
    description =
        "Measures the CPU time and the disk space that each field and each step of analysis adds"
            + " to a post. Merges of segments, which come with a larger load, are not included.")
final class IndexCostBenchmark implements Callable<Integer> {
  private static final int BULK_BYTES = 4 << 20;
  private static final String EVERYTHING = "all fields";
  private static final String GAPS = "the stop filter for phrase gaps";

  /** What is left out of the documents, by the name of what is measured. */
  private static final Map<String, List<String>> PARTS = new LinkedHashMap<>();

  static {
    PARTS.put(EVERYTHING, List.of());
    for (String field :
        List.of(Fields.EVENT, Fields.BODY, Fields.CODE, Fields.TITLE, Fields.LINKS, Fields.FLAGS)) {
      PARTS.put(field, List.of(field));
    }
    PARTS.put("keywords", List.of(Fields.SITE, Fields.TAGS, Fields.LANGUAGES, Fields.AUTHOR));
    PARTS.put(
        "numbers",
        List.of(
            Fields.KEY,
            Fields.THREAD,
            Fields.SCORE,
            Fields.ANSWERS,
            Fields.VIEWS,
            Fields.CREATED,
            Fields.ACTIVE));
    PARTS.put(GAPS, List.of());
  }

  /** Of one post. */
  private record Cost(double micros, double bytes) {}

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Dumps, as for `ingest`.")
  private List<Path> paths = List.of();

  @Option(names = "--rounds", description = "The best counts (default: ${DEFAULT-VALUE}).")
  private int rounds = 6;

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (var subject = new SearchSubject()) {
      List<Post> posts = subject.ingest(paths);
      print("posts", "%,d", posts.size());
      measureAnalysis(posts);
      var bulks = new LinkedHashMap<String, List<byte[]>>();
      for (var part : PARTS.entrySet()) {
        bulks.put(part.getKey(), bulks(posts, part.getValue()));
      }
      var costs = new LinkedHashMap<String, Cost>();
      for (int round = 0; round < rounds; round++) {
        for (var part : bulks.entrySet()) {
          Cost cost = load(subject, part.getValue(), !part.getKey().equals(GAPS), posts.size());
          costs.merge(part.getKey(), cost, (a, b) -> a.micros() < b.micros() ? a : b);
        }
      }
      Cost all = costs.values().iterator().next();
      print("OpenSearch, " + EVERYTHING, "%.0f us, %.0f bytes", all.micros(), all.bytes());
      costs.remove(EVERYTHING);
      costs.forEach(
          (part, without) ->
              print(
                  "  " + part,
                  "%.0f us, %.0f bytes",
                  all.micros() - without.micros(),
                  all.bytes() - without.bytes()));
    }
    return 0;
  }

  private void measureAnalysis(List<Post> posts) {
    var writer = new DocumentWriter();
    var words = new Words();
    var seen = new AtomicLong();
    double all = micros(posts, post -> writer.write(post, OutputStream.nullOutputStream()));
    double tokens =
        micros(
            posts,
            post -> {
              for (Block block : post.getBlocks()) {
                Tokenizer.scan(block.getText(), (kind, start, end) -> seen.setPlain(end));
              }
            });
    double terms =
        micros(
            posts,
            post -> {
              for (Block block : post.getBlocks()) {
                String text = block.getText();
                Tokenizer.scan(text, (kind, start, end) -> words.at(text, start, end));
              }
            });
    print("indexer, a whole document", "%.0f us", all);
    print("  tokenizing the body", "%.0f us", tokens);
    print("  folding, splitting, stemming (cached)", "%.0f us", terms - tokens);
  }

  private double micros(List<Post> posts, Consumer<Post> step) {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < rounds; round++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      posts.forEach(step);
      best = Math.min(best, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return best / 1e3 / posts.size();
  }

  private static List<byte[]> bulks(List<Post> posts, List<String> without) throws IOException {
    var writer = new DocumentWriter();
    var bulks = new ArrayList<byte[]>();
    var bulk = new ByteArrayOutputStream();
    for (Post post : posts) {
      if (bulk.size() > BULK_BYTES) {
        bulks.add(bulk.toByteArray());
        bulk.reset();
      }
      var document = new ByteArrayOutputStream();
      writer.write(post, document);
      bulk.writeBytes(SearchSubject.action(post.getId()));
      bulk.writeBytes(Json.bytes(((ObjectNode) Json.read(document.toByteArray())).remove(without)));
      bulk.write('\n');
    }
    bulks.add(bulk.toByteArray());
    return bulks;
  }

  private static Cost load(SearchSubject subject, List<byte[]> bulks, boolean gaps, int posts)
      throws IOException {
    var connection = subject.connection();
    String index = new Indexes(connection, subject.context()).create(IndexKind.POSTS, "cost");
    if (!gaps) {
      connection.call("POST", "/" + index + "/_close", null);
      connection.call(
          "PUT",
          "/" + index + "/_settings",
          Json.object("analysis.analyzer.terms.filter", List.of()));
      connection.call("POST", "/" + index + "/_open", null);
    }
    var up = new Usage(subject.deployment().up());
    Map<Long, Double> threadsBefore = up.threadSeconds();
    double before = up.cpuSeconds();
    bulks.forEach(bulk -> subject.bulk(index, bulk));
    subject.refresh(index);
    // Without the JIT compiler and the garbage collector, whose bursts would drown a field.
    double seconds = up.byPart(threadsBefore, before).getOrDefault("OpenSearch", Double.NaN);
    long bytes =
        connection
            .call("GET", "/" + index + "/_segments", null)
            .findValues("size_in_bytes")
            .stream()
            .mapToLong(JsonNode::asLong)
            .sum();
    connection.call("DELETE", "/" + index, null);
    return new Cost(1e6 * seconds / posts, (double) bytes / posts);
  }
}

package dev.qastream.system.benchmark;

import static dev.qastream.system.benchmark.Benchmark.print;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.Json;
import dev.qastream.schemas.Block;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.PostType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "search-quality",
    description =
        "Searches for the title of each question that was closed as a duplicate, and reports how"
            + " high the original's thread comes: for qastream, and for stock BM25 on the same posts.")
final class SearchQualityBenchmark implements Callable<Integer> {
  private static final int DEPTH = 10;
  private static final int BULK_BYTES = 4 << 20;

  /** One more than the depth, since the duplicate itself is found and passed over. */
  private static final int FETCHED = DEPTH + 1;

  /** The threads found for a title, best first. */
  private interface Engine {
    List<String> threads(String title) throws IOException, InterruptedException;
  }

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Dumps with their PostLinks.")
  private List<Path> paths = List.of();

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (var subject = new SearchSubject()) {
      List<Post> posts = subject.ingest(paths);
      Set<String> ids = posts.stream().map(Post::getId).collect(Collectors.toSet());
      List<Post> duplicates =
          posts.stream()
              .filter(post -> post.getTitle() != null)
              .filter(post -> originals(post).stream().anyMatch(ids::contains))
              .toList();
      print("duplicates", "%d among %,d posts", duplicates.size(), posts.size());
      report(
          "qastream",
          duplicates,
          title ->
              subject
                  .search(title, "&size=" + FETCHED)
                  .path("hits")
                  .findValuesAsText("questionId"));
      for (String analyzer : List.of("standard", "english")) {
        report("BM25, " + analyzer + " analyzer", duplicates, stock(subject, analyzer, posts));
      }
    }
    return 0;
  }

  private static List<String> originals(Post post) {
    return Objects.requireNonNullElse(post.getDuplicateOf(), List.of());
  }

  private static void report(String label, List<Post> duplicates, Engine engine)
      throws IOException, InterruptedException {
    double reciprocalRanks = 0;
    int found = 0;
    for (Post duplicate : duplicates) {
      var threads = new ArrayList<>(engine.threads(Objects.requireNonNull(duplicate.getTitle())));
      threads.remove(duplicate.getId());
      for (int i = 0; i < Math.min(DEPTH, threads.size()); i++) {
        if (originals(duplicate).contains(threads.get(i))) {
          reciprocalRanks += 1.0 / (i + 1);
          found++;
          break;
        }
      }
    }
    print(label, "MRR@10 %.3f, %d in the first ten", reciprocalRanks / duplicates.size(), found);
  }

  /** Title and body as the dump has them, one hit a thread, and nothing else changed. */
  private static Engine stock(SearchSubject subject, String analyzer, List<Post> posts) {
    String index = "stock-" + analyzer;
    var text = Map.of("type", "text", "analyzer", analyzer);
    var fields = Map.of("title", text, "body", text, "thread", Map.of("type", "keyword"));
    subject
        .connection()
        .call("PUT", "/" + index, Json.object("mappings", Map.of("properties", fields)));
    var bulk = new ByteArrayOutputStream();
    for (Post post : posts) {
      if (bulk.size() > BULK_BYTES) {
        subject.bulk(index, bulk.toByteArray());
        bulk.reset();
      }
      bulk.writeBytes(SearchSubject.action(post.getId()));
      bulk.writeBytes(Json.bytes(stockDocument(post)));
      bulk.write('\n');
    }
    subject.bulk(index, bulk.toByteArray());
    subject.refresh(index);
    return title -> {
      var match = Map.of("query", title, "fields", List.of("title", "body"), "type", "most_fields");
      ObjectNode request = Json.object("query", Map.of("multi_match", match)).put("size", FETCHED);
      request.putObject("collapse").put("field", "thread");
      JsonNode reply = subject.connection().call("POST", "/" + index + "/_search", request);
      return reply.findValues("_source").stream().map(hit -> hit.path("thread").asText()).toList();
    };
  }

  private static JsonNode stockDocument(Post post) {
    return Json.object()
        .put("title", post.getType() == PostType.question ? post.getTitle() : null)
        .put(
            "body", post.getBlocks().stream().map(Block::getText).collect(Collectors.joining("\n")))
        .put("thread", Objects.requireNonNullElse(post.getQuestionId(), post.getId()));
  }
}

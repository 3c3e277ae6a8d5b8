package dev.qastream.system.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.Indexes;
import dev.qastream.index.Json;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.index.document.DocumentWriter;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.Topics;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.Offsets;
import dev.qastream.support.offsets.RangeReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The limit: our own documents, prepared beforehand and bulk-loaded into our own mapping. */
final class BulkLimit {
  private static final int BULK_BYTES = 4 << 20;
  private static final int CONNECTIONS = 3;
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final Deployment deployment;
  private final DocumentWriter documents = new DocumentWriter();
  private final ByteArrayOutputStream bulk = new ByteArrayOutputStream();
  private final List<Path> bulks = new ArrayList<>();

  BulkLimit(Deployment deployment) {
    this.deployment = deployment;
  }

  /** Posts a second, with the events that the topics hold now. */
  double measure() throws IOException, InterruptedException, ExecutionException {
    prepare();
    ExecutorService senders = Executors.newFixedThreadPool(CONNECTIONS);
    try (ServiceContext context = deployment.context("limit.");
        var connection = OpenSearchConnection.open(context)) {
      var indexes = new Indexes(connection, context);
      indexes.ensure();
      String index = "/" + indexes.current(IndexKind.POSTS).orElseThrow();
      List<Callable<Path>> requests = new ArrayList<>();
      bulks.forEach(file -> requests.add(() -> send(connection, index, file)));
      long start = System.nanoTime();
      for (Future<Path> sent : senders.invokeAll(requests)) {
        sent.get();
      }
      connection.call("POST", index + "/_refresh", null);
      double seconds = Deployment.secondsSince(start);
      long posts = connection.call("GET", index + "/_count", null).path("count").asLong();
      connection.call("DELETE", index, null);
      return posts / seconds;
    } finally {
      senders.shutdown();
      for (Path file : bulks) {
        Files.delete(file);
      }
    }
  }

  private static Path send(OpenSearchConnection connection, String index, Path file)
      throws IOException {
    JsonNode reply =
        connection.require(
            connection.post(
                index + "/_bulk?filter_path=errors", List.of(Files.readAllBytes(file))));
    if (reply.path("errors").asBoolean(true)) {
      throw new IOException("OpenSearch refused a document of " + file);
    }
    return file;
  }

  private void prepare() {
    try (ServiceContext context = deployment.context(Topics.DEFAULT_PREFIX);
        var offsets = new Offsets(context.kafka().admin(Map.of()), PATIENCE);
        var reader = RangeReader.forScans(context.kafka().consumer(Map.of()), PATIENCE)) {
      EventSerde<Post> posts = context.serde(Post.class);
      List<String> topics = List.of(context.topics().questions(), context.topics().answers());
      reader.read(
          offsets.readable(offsets.partitions(topics)),
          record -> {
            if (record.value() != null) {
              add(posts.read(record.value()));
            }
          });
      endBulk();
    }
  }

  private void add(Post post) {
    var action = Json.object().put("_id", post.getId());

    bulk.writeBytes(Json.bytes(Json.object("index", action)));
    bulk.write('\n');
    documents.write(post, bulk);
    bulk.write('\n');
    if (bulk.size() >= BULK_BYTES) {
      endBulk();
    }
  }

  private void endBulk() {
    if (bulk.size() > 0) {
      try {
        bulks.add(
            Files.write(deployment.folder().resolve("bulk-" + bulks.size()), bulk.toByteArray()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      bulk.reset();
    }
  }
}

package dev.qastream.system.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.Json;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.Topics;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.home.Endpoints;
import dev.qastream.support.offsets.Offsets;
import dev.qastream.support.offsets.RangeReader;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the search benchmarks measure: a deployment that has loaded the given inputs. */
final class SearchSubject implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Deployment deployment;
  private final ServiceContext context;
  private final OpenSearchConnection connection;
  private final URI console;

  SearchSubject() throws IOException {
    deployment = new Deployment(Path.of(System.getProperty("java.io.tmpdir")), List.of());
    context = deployment.context(Topics.DEFAULT_PREFIX);
    connection = OpenSearchConnection.open(context);
    console = deployment.address(Endpoints.CONSOLE);
  }

  /** Makes the inputs searchable, and returns their posts in the order of their ids. */
  List<Post> ingest(List<Path> paths) throws IOException, InterruptedException {
    var arguments = new ArrayList<Object>(List.of("ingest", "--wait"));
    arguments.addAll(paths);
    Process ingest = deployment.start(arguments.toArray());
    byte[] output = ingest.getInputStream().readAllBytes();
    if (ingest.waitFor() != ExitCode.DONE && ingest.exitValue() != ExitCode.REJECTED_RECORDS) {
      throw new IOException(
          "`qastream ingest` failed on these paths. " + new String(output, UTF_8));
    }
    var posts = new TreeMap<String, Post>();
    try (var offsets = new Offsets(context.kafka().admin(Map.of()), PATIENCE);
        var reader = RangeReader.forScans(context.kafka().consumer(Map.of()), PATIENCE)) {
      EventSerde<Post> serde = context.serde(Post.class);
      List<String> topics = List.of(context.topics().questions(), context.topics().answers());
      reader.read(
          offsets.readable(offsets.partitions(topics)),
          record -> {
            if (record.value() != null) {
              Post post = serde.read(record.value());
              posts.put(post.getId(), post);
            }
          });
    }
    return List.copyOf(posts.values());
  }

  /** The console's reply, which is an error if it has a {@code message}. */
  JsonNode search(String query, String parameters) throws IOException, InterruptedException {
    URI address = console.resolve("/api/search?q=" + URLEncoder.encode(query, UTF_8) + parameters);
    var request = HttpRequest.newBuilder(address).build();
    return Json.read(http.send(request, HttpResponse.BodyHandlers.ofByteArray()).body());
  }

  void bulk(String index, byte[] lines) {
    String path = "/" + index + "/_bulk?filter_path=errors";
    if (connection.require(connection.send("POST", path, lines)).path("errors").asBoolean(true)) {
      throw new IllegalStateException("OpenSearch refused a document for " + index);
    }
  }

  void refresh(String index) {
    connection.call("POST", "/" + index + "/_refresh", null);
  }

  /** The line that goes before a document in a bulk. */
  static byte[] action(String id) {
    return (Json.object("index", Map.of("_id", id)) + "\n").getBytes(UTF_8);
  }

  Deployment deployment() {
    return deployment;
  }

  ServiceContext context() {
    return context;
  }

  OpenSearchConnection connection() {
    return connection;
  }

  @Override
  public void close() throws IOException {
    try (deployment;
        context) {
      connection.close();
    }
  }
}

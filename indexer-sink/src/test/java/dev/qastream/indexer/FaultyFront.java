package dev.qastream.indexer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.qastream.embedded.testing.TestCluster;
import dev.qastream.index.Json;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.support.http.HttpTarget;
import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** Stands before the real OpenSearch, and answers the bulks that a test picks in its place. */
public final class FaultyFront implements AutoCloseable {
  private final HttpServer server;
  private final OpenSearchConnection real =
      new OpenSearchConnection(HttpTarget.plain(TestCluster.shared().servers().openSearch()));
  private final List<String> bulks = new CopyOnWriteArrayList<>();
  private volatile Function<String, Optional<Canned>> fault = bulk -> Optional.empty();

  /** A reply; with the status 0, the connection is dropped instead. */
  public record Canned(int status, String body) {}

  public FaultyFront() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::handle);
    server.start();
  }

  public Settings inPlaceOfOpenSearch(Settings settings) {
    URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    return settings.with(ClusterSettings.OPENSEARCH.url(), Optional.of(url));
  }

  /** From a bulk's body to its reply, or to nothing if the real server is to answer. */
  public void onBulk(Function<String, Optional<Canned>> fault) {
    this.fault = fault;
  }

  public void recover() {
    onBulk(bulk -> Optional.empty());
  }

  public List<String> bulks() {
    return bulks;
  }

  private void handle(HttpExchange http) throws IOException {
    try (http) {
      byte[] request = http.getRequestBody().readAllBytes();
      Optional<Canned> canned = Optional.empty();
      if (http.getRequestURI().getPath().equals("/_bulk")) {
        String bulk = new String(request, UTF_8);
        bulks.add(bulk);
        canned = fault.apply(bulk);
      }
      Canned reply = canned.orElseGet(() -> forward(http, request));
      if (reply.status() != 0) {
        byte[] body = reply.body().getBytes(UTF_8);
        http.getResponseHeaders().add("Content-Type", "application/json");
        http.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
        http.getResponseBody().write(body);
      }
    }
  }

  private Canned forward(HttpExchange http, byte[] request) {
    var reply =
        real.send(
            http.getRequestMethod(),
            http.getRequestURI().toString(),
            request.length == 0 ? null : request);
    return new Canned(reply.status(), new String(Json.bytes(reply.json()), UTF_8));
  }

  @Override
  public void close() {
    server.stop(0);
    real.close();
  }
}

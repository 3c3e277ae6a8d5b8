package dev.qastream.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpServer;
import dev.qastream.support.http.HttpTarget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Against a server that misbehaves. */
class OpenSearchConnectionTest {
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/os");
  private final OpenSearchConnection connection =
      new OpenSearchConnection(new HttpTarget(url, null, "ann:secret"));

  OpenSearchConnectionTest() throws IOException {
    server.start();
  }

  @AfterEach
  void stop() {
    connection.close();
    server.stop(0);
  }

  @Test
  void wrongCredentialsArePermanentAndNotShown() {
    OpenSearchFailure failure = failureOn(401, "Unauthorized");

    assertThat(failure.isPermanent()).isTrue();
    assertThat(failure).hasMessageContaining("password").hasMessageNotContaining("secret");
    assertThat(requests).containsExactly("/os/a/_search?b=c,d Basic YW5uOnNlY3JldA==");
  }

  @Test
  void aWriteBlockPassesAlthoughItIsA403() {
    OpenSearchFailure failure =
        failureOn(403, "{\"error\":{\"type\":\"cluster_block_exception\",\"reason\":\"full\"}}");

    assertThat(failure.isPermanent()).isFalse();
    assertThat(failure).hasMessageContaining("full");
  }

  @Test
  void anOverloadIsReportedAndNotRetried() {
    assertThat(failureOn(503, "<html>busy</html>").status()).isEqualTo(503);
    assertThat(requests).hasSize(1);
  }

  @Test
  void aSuccessThatIsNotJsonIsAFailure() {
    assertThat(failureOn(200, "<html>log in</html>")).hasMessageContaining("not JSON");
  }

  @Test
  void anAbsentServerIsNamed() {
    server.stop(0);

    assertThat(failure()).hasMessageContaining("cannot reach OpenSearch at " + url);
  }

  @Test
  void closingFromAnInterruptedThreadLogsNoError() {
    var log = new ByteArrayOutputStream();
    PrintStream err = System.err;
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      // The close races with the client's own thread, so one try may not show the fault.
      for (int i = 0; i < 30; i++) {
        try (var closing = new OpenSearchConnection(new HttpTarget(url, null, null))) {
          assertThat(closing.send("GET", "/", null).status()).isEqualTo(404);
          Thread.currentThread().interrupt();
        }
        assertThat(Thread.interrupted()).isTrue();
      }
    } finally {
      System.setErr(err);
    }

    assertThat(log.toString(UTF_8)).doesNotContain("ClosedSelectorException");
  }

  private OpenSearchFailure failureOn(int status, String body) {
    server.createContext(
        "/",
        exchange -> {
          String login = exchange.getRequestHeaders().getFirst("Authorization");
          requests.add(exchange.getRequestURI() + " " + login);
          byte[] bytes = body.getBytes(UTF_8);
          exchange.sendResponseHeaders(status, bytes.length);
          exchange.getResponseBody().write(bytes);
          exchange.close();
        });
    return failure();
  }

  private OpenSearchFailure failure() {
    return catchThrowableOfType(
        OpenSearchFailure.class, () -> connection.call("GET", "/a/_search?b=c,d", null));
  }
}

package dev.qastream.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the client takes a registry that misbehaves; the system tests use real ones. */
class HttpSchemaRegistryTest {
  private final AtomicInteger calls = new AtomicInteger();
  private HttpServer server;

  private SchemaRegistry replying(int status, String body) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          calls.incrementAndGet();
          exchange.getRequestBody().readAllBytes();
          exchange.sendResponseHeaders(status, 0);
          exchange.getResponseBody().write(body.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    return new HttpSchemaRegistry(
        URI.create("http://user:hidden@127.0.0.1:" + server.getAddress().getPort()));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {408, 429, 500, 503})
  void aBusyRegistryIsAnOutage(int status) throws IOException {
    SchemaRegistry registry = replying(status, "<html>later</html>");
    assertThatThrownBy(() -> registry.find(1)).isInstanceOf(RegistryUnavailableException.class);
  }

  @Test
  void wrongCredentialsAreFinalAndNotShown() throws IOException {
    SchemaRegistry registry = replying(401, "{}");
    assertThatThrownBy(() -> registry.find(1))
        .isInstanceOf(RegistryRefusedException.class)
        .hasMessageContaining("refused the credentials")
        .hasMessageNotContaining("hidden");
  }

  @Test
  void aRegistrysOwnNotFoundMeansNoSuchSchema() throws IOException {
    assertThat(replying(404, "{\"error_code\":40403}").find(1)).isEmpty();
  }

  @Test
  void aWrongAddressDoesNotMakeRecordsLookLikeGarbage() throws IOException {
    SchemaRegistry registry = replying(404, "Not Found");
    assertThatThrownBy(() -> registry.find(1)).isInstanceOf(RegistryRefusedException.class);
  }

  @Test
  void whatIsRegisteredOnceNeedsNoFurtherCall() throws IOException {
    SchemaRegistry registry = replying(200, "{\"id\":7}");
    assertThat(registry.register("s", User.getClassSchema())).isEqualTo(7);
    assertThat(registry.register("s", User.getClassSchema())).isEqualTo(7);
    assertThat(registry.find(7)).contains(User.getClassSchema());
    assertThat(calls).hasValue(1);
  }
}

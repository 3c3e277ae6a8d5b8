package dev.qastream.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.http.HttpServer;
import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The console while every server it needs is out of order. */
class ConsoleServiceTest {
  private static final String TOKEN = "Authorization: Bearer open-sesame";
  private static final String LOCAL = "Host: localhost";

  @TempDir static Path home;
  private static HttpServer broken;
  private static ServiceContext context;
  private static URI console;

  private record Reply(int status, String head, String body) {
    JsonNode json() throws IOException {
      assertThat(head).contains("content-type: application/json");
      return new ObjectMapper().readTree(body);
    }
  }

  @BeforeAll
  static void start() {
    broken = serverThatAnswers(503);
    context = new ServiceContext(settings(broken), Clock.systemUTC());
    console = context.services().add("console", ConsoleService.start(context)).url();
  }

  @AfterAll
  static void stop() {
    context.close();
    broken.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET /api/search?size=0              | 400 | bad-request         | 100
          GET /api/search?size=101            | 400 | bad-request         | 100
          GET /api/search?size=ten            | 400 | bad-request         | size
          GET /api/search?sort=best           | 400 | bad-request         | relevance
          GET /api/search?q=score:many        | 400 | bad-request         | score
          GET /api/search?q=a&after=nonsense  | 400 | bad-request         | after
          GET /api/search?q=100%              | 400 | bad-request         | %25
          GET /api/search?q=%ff               | 400 | bad-request         | UTF-8
          GET /api/posts/%00                  | 400 | bad-request         | address
          GET /api/nothing                    | 404 | not-found           | openapi.json
          GET /assets/js/nothing.js           | 404 | not-found           | file
          GET /assets/Asset.class             | 404 | not-found           | file
          DELETE /api/posts/a.example/1       | 405 | method-not-allowed  | GET
          GET /api/search?q=words             | 503 | service-unavailable | OpenSearch
          GET /api/posts/a.example/1          | 503 | service-unavailable | OpenSearch
          GET /api/threads/a.example/1        | 503 | service-unavailable | OpenSearch
          """)
  void everyErrorIsJsonThatNamesItsCause(String request, int status, String error, String cause)
      throws IOException {
    Reply reply = send(request, LOCAL, TOKEN);

    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.json().path("status").asInt()).isEqualTo(status);
    assertThat(reply.json().path("error").asText()).isEqualTo(error);
    assertThat(reply.json().path("message").asText()).contains(cause);
  }

  @Test
  void limitsTheLengthOfAQuery() throws IOException {
    String search = "GET /api/search?q=";

    assertThat(send(search + "%E8%AA%9E".repeat(4096), LOCAL, TOKEN).status()).isEqualTo(503);
    assertThat(send(search + "a".repeat(4097), LOCAL, TOKEN).status()).isEqualTo(400);
    assertThat(send(search + "a".repeat(65_600), LOCAL, TOKEN).json().path("message").asText())
        .contains("too long");
  }

  @Test
  void headGetsTheStatusOfGet() throws IOException {
    assertThat(send("HEAD /api/search?q=words", LOCAL, TOKEN).status()).isEqualTo(503);
  }

  @Test
  void statusSaysWhichServersAreDown() throws IOException {
    JsonNode status = send("GET /api/status", LOCAL, TOKEN).json();

    assertThat(status.path("stages").findValuesAsText("name"))
        .containsExactly("processor", "indexer");
    assertThat(status.path("servers").findValuesAsText("up")).hasSize(3).containsOnly("false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/assets/js/app.js", "/api/status", "/api/nothing", "/metrics"})
  void asksForTheTokenEverywhere(String path) throws IOException {
    assertThat(send("GET " + path, LOCAL).head()).contains(" 401 ", "www-authenticate: basic");
    assertThat(send("GET " + path, LOCAL, TOKEN + "!").status()).isEqualTo(401);
    assertThat(send("GET " + path, LOCAL, TOKEN).status()).isIn(200, 404);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/health/live", "/health/ready"})
  void answersProbesWithoutTheToken(String path) throws IOException {
    assertThat(send("GET " + path, LOCAL).status()).isEqualTo(200);
  }

  @Test
  void refusesAnUnknownHostName() throws IOException {
    Reply reply = send("GET /api/status", "Host: a.example", TOKEN);

    assertThat(reply.status()).isEqualTo(403);
    assertThat(reply.json().path("message").asText()).contains("--console-allowed-hosts");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/operations", "/threads/a.example/1"})
  void servesThePageUnderAStrictPolicy(String path) throws IOException {
    Reply reply = send("GET " + path, LOCAL, TOKEN);

    assertThat(reply.body()).contains("<title>qastream</title>");
    assertThat(reply.head())
        .contains("default-src 'none'", "script-src 'self';", "require-trusted-types", "nosniff")
        .doesNotContain("unsafe-");
  }

  @Test
  void doesNotSendAnUnchangedFileTwice() throws IOException {
    String request = "GET /vendor/dompurify/dist/purify.es.mjs";
    String tag = send(request, LOCAL, TOKEN).head().replaceFirst("(?s).*etag: w(\\S+).*", "W$1");

    assertThat(send(request, LOCAL, TOKEN, "If-None-Match: " + tag).status()).isEqualTo(304);
  }

  @Test
  void stopsAtOnceWhenOpenSearchRefusesItsCredentials() {
    try (HttpServer refusing = serverThatAnswers(401);
        var refused = new ServiceContext(settings(refusing), Clock.systemUTC())) {
      assertThatThrownBy(() -> ConsoleService.start(refused))
          .isInstanceOf(UserError.class)
          .hasMessageContaining("password");
    }
  }

  private static HttpServer serverThatAnswers(int status) {
    return HttpServer.start(
        "broken",
        "127.0.0.1",
        0,
        config -> config.routes.before(http -> http.status(status).skipRemainingHandlers()));
  }

  private static Settings settings(HttpServer everyServer) {
    return Settings.defaults()
        .with(GeneralSettings.HOME, home)
        .withText(ClusterSettings.KAFKA, everyServer.url().getAuthority())
        .withText(ClusterSettings.REGISTRY.url(), everyServer.url().toString())
        .withText(ClusterSettings.OPENSEARCH.url(), everyServer.url().toString())
        .with(ConsoleSettings.PORT, 0)
        .withText(ConsoleSettings.TOKEN, "open-sesame");
  }

  /** On a bare socket, since the JDK's client sends no malformed address and no Host of ours. */
  private static Reply send(String request, String... headers) throws IOException {
    try (Socket socket = new Socket(console.getHost(), console.getPort())) {
      socket.setSoTimeout(60_000);
      String head = request + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Reply(
          Integer.parseInt(parts[0].split(" ")[1]), parts[0].toLowerCase(Locale.ROOT), parts[1]);
    }
  }
}

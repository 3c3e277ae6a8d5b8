package dev.qastream.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.system.harness.Http;
import java.net.URI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The API that the page is built on. These tests need no browser. */
@ExtendWith(SharedResources.class)
class HttpApiTest {

  private URI console;

  @BeforeEach
  void findConsole(LoadedConsole loaded) {
    console = URI.create(loaded.url());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /api/search         | ?size=100       | 200
          /api/search         | ?q=lighthouse   | 200
          /api/search         | ?q=lighthuose   | 200
          /api/search         | ?q=is:unknown   | 400
          /api/posts/{id}     | /2              | 200
          /api/posts/{id}     | /999            | 404
          /api/threads/{id}   | /1              | 200
          /api/threads/{id}   | /4              | 200
          /api/threads/{id}   | /5              | 200
          /api/threads/{id}   | /999999         | 404
          /api/status         | ''              | 200
          /api/status/history | ''              | 200
          /health/live        | ''              | 200
          /health/ready       | ''              | 200
          """)
  void repliesAreAsDescribed(String route, String rest, int status) {
    var description = new ApiDescription(json("/api/openapi.json"));

    Http.Reply reply = Http.get(console, route.replace("{id}", TestSite.HOST) + rest);

    assertThat(reply.status()).isEqualTo(status);
    assertThat(description.departures(route, status, reply.json())).isEmpty();
  }

  @Test
  void takesAnIdWithItsSlashOrEscaped() {
    JsonNode post = json("/api/posts/" + TestSite.ACCEPTED);

    assertThat(post.path("title").asText()).isEqualTo("Why is my kettle empty?");
    assertThat(post.path("authorName").asText()).isEqualTo("helper");
    assertThat(json("/api/posts/" + TestSite.ACCEPTED.replace("/", "%2F"))).isEqualTo(post);
  }

  @Test
  void servesTheMetricsOfItsProcess() {
    assertThat(Http.get(console, "/metrics").body()).contains("qastream_", "stage=\"indexer\"");
  }

  private JsonNode json(String path) {
    return Http.get(console, path).json();
  }
}

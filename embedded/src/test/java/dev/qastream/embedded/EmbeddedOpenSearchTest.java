package dev.qastream.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.embedded.testing.TestCluster;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class EmbeddedOpenSearchTest {
  private final HttpClient http = HttpClient.newHttpClient();
  private final String index = "/t" + UUID.randomUUID();

  @Test
  void neverCreatesAnIndexForAWrite() throws Exception {
    HttpResponse<String> reply = send("PUT", index + "/_doc/1", "{}");

    assertThat(reply.statusCode()).isEqualTo(404);
    assertThat(reply.body()).contains("index_not_found_exception");
  }

  @Test
  void findsADocumentWithAStockAnalyzer() throws Exception {
    send(
        "PUT",
        index,
        """
        {"mappings": {"properties": {"text": {"type": "text", "analyzer": "english"}}}}""");
    send("PUT", index + "/_doc/1?refresh=true", "{\"text\": \"brewing\"}");

    assertThat(send("GET", index + "/_count?q=text:brewed", "").body()).contains("\"count\":1");
  }

  private HttpResponse<String> send(String method, String path, String body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(TestCluster.shared().servers().openSearch().resolve(path))
            .header("Content-Type", "application/json")
            .method(method, BodyPublishers.ofString(body))
            .build();
    return http.send(request, BodyHandlers.ofString());
  }
}

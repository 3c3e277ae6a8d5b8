package dev.qastream.system.operations;

import static dev.qastream.system.operations.MonitoringFilesTest.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.support.ServiceContext;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import dev.qastream.system.harness.Running;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One running system, as an operator meets it. The last test stops it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OperatorTest {
  private static final String METRIC = "\\b((?:qastream|jvm|process)_[a-z_]+)";

  private static Qastream qastream;
  private static Running up;

  @BeforeAll
  static void loadTheSampleDump(@TempDir Path folder) {
    qastream = Qastream.onSharedServers(folder);
    up = qastream.up(Project.file("samples/demo.qastream.example"));
    await()
        .atMost(Running.DEADLINE)
        .pollInterval(Duration.ofMillis(300))
        .until(() -> isSettled(Http.get(qastream.console(), "/api/status").json()));
  }

  private static boolean isSettled(JsonNode status) {
    return status
            .path("sources")
            .findValuesAsText("state")
            .equals(List.of("done", "done", "done", "done"))
        && status
            .path("stages")
            .findValuesAsText("reason")
            .equals(List.of("caught up", "caught up"));
  }

  @AfterAll
  static void stop() {
    qastream.close();
  }

  @Test
  void everyMetricThatTheAlertsTheDashboardAndTheDocsNameExists() throws IOException {
    List<String> served =
        names("(?m)^([a-z_]+)[ {]", Http.get(qastream.console(), "/metrics").body());
    for (String file :
        List.of(
            "deploy/prometheus/alerts.yml",
            "deploy/grafana/dashboards/qastream.json",
            "docs/operations.md")) {
      assertThat(names(METRIC, Files.readString(Project.file(file))))
          .as(file)
          .isNotEmpty()
          .isSubsetOf(served);
    }
  }

  @Test
  void verifyNamesAPostDeletedByHandAndReindexBringsItBack() {
    String id = Http.get(qastream.console(), "/api/search?q=").json().at("/hits/0/id").asText();
    try (ServiceContext context = qastream.newContext()) {
      URI openSearch = context.openSearch().url();
      String path = "/" + context.topics().prefix() + "posts/_doc/" + id.replace("/", "%2F");
      assertThat(Http.send("DELETE", openSearch, path, "").status()).isEqualTo(200);
    }

    assertThat(qastream.run("verify").exitedWith(1).out()).contains("1 missing", "missing   " + id);
    assertThat(qastream.run("reindex").succeeded().out()).contains("posts-2");
    assertThat(Http.get(qastream.console(), "/api/posts/" + id).status()).isEqualTo(200);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void statusCheckPassesWhileAllRunsAndFailsOnceTheStagesStop() {
    JsonNode running = qastream.run("status", "--check", "--json").succeeded().json();
    assertThat(running.at("/index/questions").asLong()).isPositive();

    up.stop();
    Result stopped = qastream.run("status", "--check").exitedWith(1);
    assertThat(stopped.out()).containsPattern("indexer +stopped +0 ").contains("Posts.xml");
    assertThat(stopped.err()).contains("the indexer is stopped");
  }
}

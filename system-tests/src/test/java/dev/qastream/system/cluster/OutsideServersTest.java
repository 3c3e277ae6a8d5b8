package dev.qastream.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.support.ServiceContext;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import dev.qastream.system.harness.Running;
import dev.qastream.system.harness.SmallSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutsideServersTest {
  private static final String EMBEDDED_CLASS =
      ".* (kafka\\.server|org\\.opensearch\\.node|dev\\.qastream\\.embedded\\.(registry\\.)?Embedded).*";

  @TempDir Path folder;

  @Test
  void eachServiceRunsAloneWithItsHealthRoutesAndLoadsNoEmbeddedServer() throws IOException {
    try (Qastream qastream = Qastream.onSharedServers(folder)) {
      List<String> names = List.of("processor", "indexer", "console");
      List<Running> services =
          names.stream()
              .map(
                  name ->
                      qastream
                          .with("QASTREAM_JAVA_OPTS", "-Xlog:class+load:file=" + name + ".classes")
                          .startUp("--only", name, "--metrics-port", 0))
              .toList();
      services.forEach(Running::awaitReady);

      new SmallSite("alone.example", 20).loadAndFind(qastream, folder);

      for (String name : names) {
        Running service = services.get(names.indexOf(name));
        assertThat(Http.get(service.metricsUrl(), "/health/live").status()).isEqualTo(200);
        Http.Reply ready = Http.get(service.metricsUrl(), "/health/ready");
        assertThat(ready.json().path("services").has(name)).as(ready.body()).isTrue();
        assertThat(Http.get(service.metricsUrl(), "/metrics").body())
            .contains("jvm_memory_used_bytes", "qastream_service_ready{service=\"" + name + "\"}");
        service.stop().succeeded();
        assertThat(Files.readAllLines(folder.resolve(name + ".classes")))
            .anyMatch(line -> line.contains(" dev.qastream." + name + "."))
            .noneMatch(line -> line.matches(EMBEDDED_CLASS));
      }
      assertThat(qastream.home().resolve("data")).doesNotExist();
    }
  }

  @Test
  void twoPrefixesDoNotMeetThoughOneBeginsTheOther() {
    try (Qastream first = Qastream.onSharedServers(folder);
        ServiceContext context = first.newContext()) {
      Qastream second =
          first
              .with("QASTREAM_HOME", folder.resolve("second"))
              .with("QASTREAM_TOPIC_PREFIX", context.topics().prefix() + "b.");
      List.of(first.startUp(), second.startUp()).forEach(Running::awaitReady);

      // The same site and ids, which would be changes or repeats to a pipeline that knew them.
      new SmallSite("twice.example", 5).loadAndFind(first, folder.resolve("small"));
      new SmallSite("twice.example", 8).loadAndFind(second, folder.resolve("large"));

      assertSeesOnly(first, 5);
      assertSeesOnly(second, 8);
    }
  }

  private static void assertSeesOnly(Qastream qastream, int threads) {
    JsonNode status = Http.get(qastream.console(), "/api/status").json();
    assertThat(status.path("stages").findValuesAsText("name"))
        .containsExactly("processor", "indexer");
    assertThat(
            Http.get(qastream.console(), "/api/search?q=is:question").json().path("total").asInt())
        .isEqualTo(threads);
  }

  @Test
  void topicsOfAnotherShapeStopAServiceWithTheDifference() {
    try (Qastream qastream = Qastream.onSharedServers(folder);
        ServiceContext context = qastream.newContext()) {
      context.ensureTopics();

      Result result = qastream.run("up", "--only", "processor", "--partitions", 7).exitedWith(1);

      assertThat(result.err())
          .contains("--partitions is 7", context.topics().questions() + " has 2");
    }
  }
}

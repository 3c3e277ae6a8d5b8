package dev.qastream.system.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Programs;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import dev.qastream.system.harness.Running;
import dev.qastream.system.harness.SmallSite;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The all-in-one {@code up}. The tests share one, and each leaves it running. */
class UpTest {
  private static final SmallSite SITE = new SmallSite("up.example", 10);

  @TempDir static Path folder;
  private static Qastream qastream;
  private static Running up;

  @BeforeAll
  static void start() {
    qastream =
        Qastream.in(folder)
            .with("QASTREAM_LOG_FORMAT", "json")
            .with("XDG_CACHE_HOME", folder.resolve("cache"));
    up = qastream.up(SITE.writeTo(folder));
  }

  @AfterAll
  static void stop() {
    qastream.close();
  }

  @Test
  void theTerminalSaysWhereToSearchAndLittleElse() {
    assertThat(up.out()).isEqualTo("ready: search at " + qastream.console() + "\n");
    assertThat(up.err().lines().filter(line -> !line.startsWith("waiting for")))
        .hasSizeLessThanOrEqualTo(3)
        .first()
        .asString()
        .endsWith(qastream.home().resolve("logs/up.log").toString());
  }

  @Test
  void theLogIsOneJsonObjectALine() throws IOException {
    String log = up.log();
    List<String> lines = log.substring(0, log.lastIndexOf('\n')).lines().toList();
    assertThat(lines).hasSizeGreaterThan(3);
    for (String line : lines) {
      assertThat(new ObjectMapper().readTree(line).fieldNames())
          .toIterable()
          .contains("time", "level", "logger", "message");
    }
  }

  @Test
  void endpointsNameFourPartsThatServeOnLoopback() throws IOException {
    JsonNode endpoints =
        new ObjectMapper().readTree(qastream.home().resolve("endpoints.json").toFile());

    assertThat(endpoints.fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("kafka", "registry", "opensearch", "console");
    assertThat(endpoints.path("kafka").asText()).matches("127\\.0\\.0\\.1:\\d+");
    assertThat(Http.isOk(URI.create(endpoints.path("registry").asText()), "/subjects")).isTrue();
    assertThat(Http.isOk(URI.create(endpoints.path("opensearch").asText()), "/")).isTrue();
    assertThat(Http.get(qastream.console(), "/health/ready").json().path("services").fieldNames())
        .toIterable()
        .contains("producer", "processor", "indexer", "console");
  }

  @Test
  void itsThreadsAreBatchJobsWithALongTimeSlice() throws IOException {
    Programs.require("chrt");
    Path scheduling = Path.of("/proc/" + up.pid() + "/sched");
    assumeTrue(
        Files.exists(scheduling) && Files.readString(scheduling).contains("se.slice"),
        "the kernel shows no time slices");
    assumeTrue(
        System.getProperty("os.version").matches("(6\\.(1[2-9]|[2-9]\\d)|[7-9]\\.|\\d\\d\\.).*"),
        "Linux before 6.12 takes no request for a time slice");

    assertThat(Files.readString(scheduling))
        .containsPattern("policy +: +3\n")
        .containsPattern("se.slice +: +20000000\n");
  }

  @Test
  void itLeavesNothingInTheUsersCacheFolder() {
    assertThat(folder.resolve("cache")).doesNotExist();
  }

  @Test
  void aHomeInUseGetsOneLineAndKeepsItsAddresses() throws IOException {
    String endpoints = Files.readString(qastream.home().resolve("endpoints.json"));

    Result second = qastream.run("up", "--free-ports").exitedWith(1);

    assertThat(second.err()).hasLineCount(1).contains(qastream.home() + " is in use");
    assertThat(qastream.home().resolve("endpoints.json")).hasContent(endpoints);
  }

  @Test
  void aSecondConsoleLeavesTheHomeToTheFirst() {
    URI first = qastream.console();

    Running second = qastream.up("--only", "console");

    assertThat(second.out()).contains("search at").doesNotContain(first.toString());
    second.stop().succeeded();
    assertThat(qastream.console()).isEqualTo(first);
  }

  @Test
  void aStopIsCleanAndARestartKeepsDataAndPorts() {
    URI console = qastream.console();
    up.awaitWhileAlive(
        "a hit",
        () ->
            Http.get(console, "/api/search?q=" + SITE.query())
                .body()
                .contains(SITE.host() + "/20"));

    Result stop = up.stop();
    String log = up.log();
    Result search = qastream.run("search", "anything");
    up = qastream.up(folder.resolve(SITE.host()));

    assertThat(stop.succeeded().err()).endsWith("stopping\n");
    assertThat(log).doesNotContain("\"level\":\"ERROR\"").contains("\"message\":\"Stopped\"");
    assertThat(search.exitedWith(1).err()).contains("qastream up");
    assertThat(qastream.console()).isEqualTo(console);
    SITE.find(qastream);
    assertThat(qastream.run("tail", "questions", "--from-beginning", "--until-end").jsonLines())
        .hasSize(SITE.threads());
  }
}

package dev.qastream.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.embedded.Loopback;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import dev.qastream.system.harness.Running;
import dev.qastream.system.harness.SmallSite;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("interop")
class NewerVersionsTest {
  private static final SmallSite SITE = new SmallSite("newer.example", 20);

  @TempDir Path folder;

  @Test
  void everythingRunsQuietlyOnJdk25() {
    try (Qastream qastream = Qastream.in(folder).with("JAVA_HOME", Project.jdk25())) {
      Running up = qastream.up();

      Result ingest = qastream.run("ingest", "--wait", "--json", SITE.writeTo(folder));

      SITE.checkReceipt(ingest);
      SITE.find(qastream);
      assertThat(ingest.err()).doesNotContain("WARNING");
      assertThat(up.stop().succeeded().err().lines())
          .allMatch(
              line ->
                  line.startsWith("starting")
                      || line.startsWith("waiting")
                      || line.equals("stopping"));
    }
  }

  @Test
  void openSearch3IsIndexedSearchedVerifiedAndRebuilt() throws IOException {
    Jdk jdk = new Jdk(Project.jdk25());
    int port = Loopback.freePort();
    URI url = URI.create("http://" + Loopback.HOST + ":" + port);
    try (Qastream qastream = Qastream.onSharedServers(folder).with("QASTREAM_OPENSEARCH", url)) {
      Path source = Project.file("system-tests/src/test/opensearch3");
      Path data = Files.createDirectories(folder.resolve("opensearch"));
      qastream
          .start(
              jdk.java(
                  "-cp",
                  classPath(qastream, source),
                  source.resolve("OpenSearch3.java"),
                  data,
                  port))
          .awaitWhileAlive("OpenSearch 3", () -> Http.isOk(url, "/_cluster/health"));
      assertThat(Http.get(url, "/").json().at("/version/number").asText()).startsWith("3.");
      qastream.up();

      SITE.loadAndFind(qastream, folder);

      Http.Reply thread = Http.get(qastream.console(), "/api/threads/" + SITE.host() + "/1");
      assertThat(thread.status()).isEqualTo(200);
      assertThat(thread.body()).contains("needle1");
      qastream.run("reindex").succeeded();
      qastream.run("verify").succeeded();
      SITE.find(qastream);
    }
  }

  private String classPath(Qastream qastream, Path source) throws IOException {
    Path file = folder.resolve("class-path");
    ProcessBuilder maven =
        new ProcessBuilder(
            "mvn", "-B", "-q", "dependency:build-classpath", "-Dmdep.outputFile=" + file);
    qastream.start(maven.directory(source.toFile())).awaitExit(Duration.ofMinutes(10)).succeeded();
    return Files.readString(file).strip();
  }
}

package dev.qastream.system.up;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.embedded.Loopback;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import dev.qastream.system.harness.Running;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code up --only}. */
class PartsTest {
  @TempDir Path folder;

  @Test
  void aPartWaitsForTheServerThatAnotherProcessOfTheHomeStarts() {
    try (Qastream qastream = Qastream.in(folder)) {
      Running registry = qastream.startUp("--only", "registry").awaitErr("to run kafka");

      qastream.startUp("--only", "kafka");

      registry.awaitReady();
      assertThat(Http.isOk(URI.create(qastream.endpoint("registry")), "/subjects")).isTrue();
      Result again = qastream.run("up", "--free-ports", "--only", "kafka").exitedWith(1);
      assertThat(again.err()).hasLineCount(1).contains("is in use", "runs kafka");
    }
  }

  @Test
  void aServiceThatWaitsForKafkaIsLiveSaysWhyAndStopsCleanly() {
    int nothingListens = Loopback.freePort();
    int port = Loopback.freePort();
    URI routes = URI.create("http://127.0.0.1:" + port);
    try (Qastream qastream =
        Qastream.in(folder)
            .with("QASTREAM_KAFKA", "127.0.0.1:" + nothingListens)
            .with("QASTREAM_REGISTRY", "http://127.0.0.1:" + nothingListens)) {
      String reason = "waiting for Kafka at 127.0.0.1:" + nothingListens;

      Running processor =
          qastream.startUp("--only", "processor", "--metrics-port", port).awaitErr(reason);

      assertThat(Http.get(routes, "/health/live").status()).isEqualTo(200);
      Http.Reply ready = Http.get(routes, "/health/ready");
      assertThat(ready.status()).isEqualTo(503);
      assertThat(Http.send("HEAD", routes, "/health/ready", "").status()).isEqualTo(503);
      assertThat(ready.body()).contains(reason);
      assertThat(processor.stop().succeeded().out()).isEmpty();
    }
  }

  @Test
  void aMistypedPartIsWrongUsage() {
    try (Qastream qastream = Qastream.in(folder)) {
      Result result = qastream.run("up", "--only", "kafka,procesor").exitedWith(2);

      assertThat(result.err()).hasLineCount(1).contains("did you mean processor?");
    }
  }
}

package dev.qastream.system.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.schemas.HttpSchemaRegistry;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.RegistryRefusedException;
import dev.qastream.schemas.Topics;
import dev.qastream.support.ServiceContext;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Running;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.avro.SchemaBuilder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our services and our registry client against a registry that we did not write. */
@Tag("interop")
class ApicurioTest {
  private static final Pattern LISTENING =
      Pattern.compile("Listening on: (http://127\\.0\\.0\\.1:\\d+)\\s");

  @TempDir static Path folder;
  private static Running apicurio;
  private static URI registry;

  @BeforeAll
  static void start() throws IOException {
    Path unpacked = Project.file("system-tests/target/apicurio");
    assumeTrue(Files.isDirectory(unpacked), "only the ci profile fetches Apicurio Registry");
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dquarkus.http.host=127.0.0.1",
            "-Dquarkus.http.port=0",
            "-jar",
            runnerJar(unpacked).toString());
    apicurio = Running.start(command.directory(folder.toFile()), folder);
    apicurio.awaitWhileAlive("its address", () -> LISTENING.matcher(apicurio.out()).find());
    Matcher address = LISTENING.matcher(apicurio.out());
    assertThat(address.find()).isTrue();
    registry = URI.create(address.group(1) + "/apis/ccompat/v6");
    apicurio.awaitWhileAlive("an answer", () -> Http.isOk(registry, "/subjects"));
  }

  @AfterAll
  static void stop() {
    if (apicurio != null) {
      apicurio.close();
    }
  }

  @Test
  void thePipelineRunsOnItAndConfluentsClientReadsTheResult() throws IOException {
    try (var qastream = Qastream.onSharedServers(folder).with("QASTREAM_REGISTRY", registry);
        ServiceContext context = qastream.newContext()) {
      List<String> topics = context.topics().all();

      SampleLoad.run(qastream, folder);

      assertThat(Http.get(qastream.console(), "/api/search?q=removeIf").json().path("hits"))
          .isNotEmpty();
      assertThat(Http.get(registry, "/subjects").json())
          .extracting(JsonNode::asText)
          .containsAll(topics.stream().map(Topics::subject).toList());
      List<JsonNode> written = WrittenEvents.of(context, topics);
      assertThat(JavaScriptSubscriber.read(qastream, context, topics, written.size()))
          .containsExactlyInAnyOrderElementsOf(written);
    }
  }

  @Test
  void aSchemaKeepsItsIdForANewClient() {
    int id = new HttpSchemaRegistry(registry).register("again-value", Post.getClassSchema());

    assertThat(new HttpSchemaRegistry(registry).find(id)).contains(Post.getClassSchema());
    assertThat(new HttpSchemaRegistry(registry).register("again-value", Post.getClassSchema()))
        .isEqualTo(id);
  }

  @Test
  void anUnknownIdIsToldFromAnOutage() {
    assertThat(new HttpSchemaRegistry(registry).find(999_999)).isEmpty();
  }

  @Test
  void anIncompatibleSchemaIsRefusedForGood() {
    var client = new HttpSchemaRegistry(registry);
    client.register("strict-value", SchemaBuilder.builder().intType());
    Http.send("PUT", registry, "/config/strict-value", "{\"compatibility\": \"FULL\"}");

    assertThatThrownBy(() -> client.register("strict-value", Post.getClassSchema()))
        .isInstanceOf(RegistryRefusedException.class)
        .hasMessageContaining("strict-value");
  }

  private static Path runnerJar(Path unpacked) throws IOException {
    try (Stream<Path> files = Files.list(unpacked)) {
      return files
          .filter(file -> file.toString().endsWith("-runner.jar"))
          .findFirst()
          .orElseThrow();
    }
  }
}

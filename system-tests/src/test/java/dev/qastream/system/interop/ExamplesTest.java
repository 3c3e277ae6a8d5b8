package dev.qastream.system.interop;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.schemas.Topics;
import dev.qastream.support.ServiceContext;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Running;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The subscribers in {@code examples/}, against the embedded registry. */
@Tag("interop")
class ExamplesTest {
  /** The schemas jar, and what its pom brings with it. */
  private static final String SUBSCRIBER_JARS =
      "(schemas|avro|kafka-clients|jackson-(core|databind|annotations)|slf4j-api|lz4-java)-\\d.*";

  @TempDir static Path folder;
  private static Qastream qastream;
  private static ServiceContext context;

  @BeforeAll
  static void load() throws IOException {
    qastream = Qastream.onSharedServers(folder);
    context = qastream.newContext();
    SampleLoad.run(qastream, folder);
  }

  @AfterAll
  static void stop() {
    qastream.close();
    context.close();
  }

  @Test
  void confluentsJavaScriptClientDecodesEveryTopicAsWeDo() throws IOException {
    List<String> topics = context.topics().all();
    List<JsonNode> written = WrittenEvents.of(context, topics);

    List<JsonNode> decoded = JavaScriptSubscriber.read(qastream, context, topics, written.size());

    assertThat(decoded).containsExactlyInAnyOrderElementsOf(written);
    assertThat(decoded).extracting(event -> event.path("topic").asText()).containsAll(topics);
    assertThat(decoded)
        .anyMatch(event -> event.path("value").isNull())
        .anyMatch(event -> event.at("/value/title").asText().equals("Größe 🙂"));
  }

  @Test
  void theJavaExampleFollowsPairsWithTheSchemasJarAlone() throws IOException {
    Topics topics = context.topics();
    int events = WrittenEvents.of(context, List.of(topics.pairs())).size();

    Running example =
        qastream.start(
            new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                subscriberClassPath(),
                Project.file("examples/java/PrintPairs.java").toString(),
                context.kafka().bootstrapServers(),
                context.registryTarget().url().toString(),
                topics.prefix()));

    example.awaitWhileAlive(events + " pairs", () -> example.out().lines().count() >= events);
    assertThat(example.stop().out().lines())
        .contains(
            "demo.qastream.example/7 -> demo.qastream.example/9: Select the latest order of each customer",
            SampleLoad.ENDED + " is gone");
  }

  private static String subscriberClassPath() throws IOException {
    try (Stream<Path> jars = Files.list(Project.file("cli/target/qastream/lib"))) {
      return jars.filter(jar -> jar.getFileName().toString().matches(SUBSCRIBER_JARS))
          .map(Path::toString)
          .collect(joining(File.pathSeparator));
    }
  }
}

package dev.qastream.system.interop;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.support.ServiceContext;
import dev.qastream.system.harness.Programs;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Running;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The JavaScript example, which decodes with Confluent's own client. */
final class JavaScriptSubscriber {
  private JavaScriptSubscriber() {}

  /** Its first events, each as {@code {topic, key, value}}. Skips the test if it cannot run. */
  static List<JsonNode> read(
      Qastream qastream, ServiceContext context, List<String> topics, int events) {
    Path example = Project.file("examples/javascript");
    Path node = Programs.require("node");
    assumeTrue(
        Files.isDirectory(example.resolve("node_modules")),
        "'npm install' has not been run in " + example);
    List<String> command = new ArrayList<>(List.of(node.toString(), "subscribe.js"));
    command.add(context.kafka().bootstrapServers());
    command.add(context.registryTarget().url().toString());
    command.addAll(topics);
    Running script = qastream.start(new ProcessBuilder(command).directory(example.toFile()));
    script.awaitWhileAlive(events + " events", () -> script.out().lines().count() >= events);
    return script.stop().succeeded().jsonLines();
  }
}

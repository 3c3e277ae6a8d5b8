package dev.qastream.cli.up;

import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.SettingGroup;
import java.util.List;
import java.util.Set;

/** The settings that only {@code up} has. */
public final class UpSettings implements SettingGroup {
  enum LogTarget {
    FILE,
    STDERR
  }

  static final Setting<Boolean> FREE_PORTS =
      Setting.bool(
          "free-ports",
          false,
          "Use unused ports instead of the default ones. A home keeps them across restarts.");
  static final Setting<Integer> KAFKA_PORT =
      Setting.port("kafka-port", 9092, "The port of the embedded broker.");
  static final Setting<Integer> REGISTRY_PORT =
      Setting.port("registry-port", 8081, "The port of the embedded schema registry.");
  static final Setting<Integer> OPENSEARCH_PORT =
      Setting.port("opensearch-port", 9200, "The port of the embedded OpenSearch node.");
  static final Setting<LogTarget> LOG_TO =
      Setting.choice(
          "log-to", LogTarget.FILE, "Write the log to a file in the home's logs, or to stderr.");

  @Override
  public String title() {
    return "Ports and log";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FREE_PORTS, KAFKA_PORT, REGISTRY_PORT, OPENSEARCH_PORT, LOG_TO);
  }

  @Override
  public Set<String> commands() {
    return Set.of("up");
  }
}

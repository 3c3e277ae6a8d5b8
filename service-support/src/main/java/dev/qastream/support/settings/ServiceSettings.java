package dev.qastream.support.settings;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The settings of whatever creates topics and keeps running. */
public final class ServiceSettings implements SettingGroup {
  public static final Setting<Integer> PARTITIONS =
      Setting.integer(
          "partitions",
          4,
          1,
          1000,
          "Partitions of each new topic: the most processor threads or indexers that can work.");
  public static final Setting<Optional<Integer>> REPLICATION_FACTOR =
      Setting.optional(
          "replication-factor",
          "N",
          "a whole number from 1 to 9",
          "Copies of each new topic. Without it, one on each broker and three at most.",
          Values.integer(1, 9));
  public static final Setting<Duration> CHUNK_RETENTION =
      Setting.duration(
          "chunk-retention",
          "7d",
          "1m",
          "3650d",
          "How long a new chunks topic keeps raw input: the longest the processor may be away.");
  public static final Setting<Optional<String>> INSTANCE_ID =
      Setting.optional(
          "instance-id",
          "NAME",
          "up to 100 letters, digits, dots, hyphens and underscores",
          "Names this instance to Kafka, so that a restart takes over its work at once."
              + " Without it, a name is made up and kept in the home.",
          Values.matching("\\w[\\w.-]{0,99}"));
  public static final Setting<String> METRICS_HOST =
      Setting.text("metrics-host", "127.0.0.1", "The address on which metrics-port listens.");
  public static final Setting<Integer> METRICS_PORT =
      Setting.port(
          "metrics-port", 0, "Serves /metrics and /health/* for a process without the console.");

  @Override
  public String title() {
    return "Topics and services";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        PARTITIONS, REPLICATION_FACTOR, CHUNK_RETENTION, INSTANCE_ID, METRICS_HOST, METRICS_PORT);
  }

  @Override
  public Set<String> commands() {
    return Set.of("up", "ingest");
  }
}

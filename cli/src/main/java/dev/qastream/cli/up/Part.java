package dev.qastream.cli.up;

import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.Values;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What {@code up} can run. */
enum Part {
  KAFKA,
  REGISTRY,
  OPENSEARCH,
  PROCESSOR,
  INDEXER,
  CONSOLE;

  /** The servers that can be embedded, each with the setting that names an outside one instead. */
  static final Map<Part, Setting<? extends Optional<?>>> SERVERS =
      Map.of(
          KAFKA, ClusterSettings.KAFKA,
          REGISTRY, ClusterSettings.REGISTRY.url(),
          OPENSEARCH, ClusterSettings.OPENSEARCH.url());

  static String join(Collection<Part> parts, String separator) {
    return parts.stream().sorted().map(Part::toString).collect(Collectors.joining(separator));
  }

  /** The name in {@code --only} and in {@code endpoints.json}. */
  @Override
  public String toString() {
    return Values.word(this);
  }
}

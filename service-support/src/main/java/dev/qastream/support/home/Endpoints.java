package dev.qastream.support.home;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The content of {@code endpoints.json}: where each part of the system last served. */
public record Endpoints(Map<String, String> addresses) {
  public static final String KAFKA = "kafka";
  public static final String REGISTRY = "registry";
  public static final String OPENSEARCH = "opensearch";
  public static final String CONSOLE = "console";

  public Endpoints {
    addresses = Map.copyOf(addresses);
  }

  /** Kafka's address is {@code host:port}; all others are URLs. */
  public Optional<String> of(String part) {
    return Optional.ofNullable(addresses.get(part));
  }

  Endpoints with(Map<String, String> changes) {
    Map<String, String> merged = new TreeMap<>(addresses);
    merged.putAll(changes);
    return new Endpoints(merged);
  }
}

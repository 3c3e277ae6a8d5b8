package dev.qastream.system.harness;

import dev.qastream.embedded.testing.TestCluster;
import dev.qastream.embedded.testing.TestServers;

/**
 * The servers that the end-to-end tests share: the embedded ones, or with {@code
 * QASTREAM_TEST_SERVERS=containers} those of {@code docker-compose.yml}.
 */
public final class SharedServers {
  private static final String VARIABLE = "QASTREAM_TEST_SERVERS";
  private static final TestServers CHOSEN = choose();

  private SharedServers() {}

  public static TestServers get() {
    return CHOSEN;
  }

  private static TestServers choose() {
    return switch (System.getenv().getOrDefault(VARIABLE, "")) {
      case "", "embedded" -> TestCluster.shared().servers();
      case "containers" -> new ContainerServers();
      default -> throw new IllegalStateException(VARIABLE + " must be embedded or containers");
    };
  }
}

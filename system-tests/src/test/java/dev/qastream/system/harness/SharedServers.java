package dev.qastream.system.harness;

import dev.qastream.embedded.testing.TestCluster;
import dev.qastream.embedded.testing.TestServers;

/** The servers that the end-to-end tests share. */
public final class SharedServers {
  private SharedServers() {}

  public static TestServers get() {
    return TestCluster.shared().servers();
  }
}

package dev.qastream.embedded.testing;

import java.net.URI;

/** Real servers for tests, wherever they run. Each call blocks until its server serves. */
public interface TestServers {
  /** The bootstrap address, {@code host:port}. */
  String kafka();

  URI registry();

  URI openSearch();
}

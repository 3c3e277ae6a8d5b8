package dev.qastream.embedded.testing;

import dev.qastream.support.home.Endpoints;
import dev.qastream.support.home.Home;
import java.net.URI;

/** The servers of a {@code qastream up} that is already running. */
record HomeServers(Home home) implements TestServers {
  @Override
  public String kafka() {
    return address(Endpoints.KAFKA);
  }

  @Override
  public URI registry() {
    return URI.create(address(Endpoints.REGISTRY));
  }

  @Override
  public URI openSearch() {
    return URI.create(address(Endpoints.OPENSEARCH));
  }

  private String address(String server) {
    return home.endpoints()
        .of(server)
        .filter(address -> !home.isStopped(server))
        .orElseThrow(() -> home.notRunning(server));
  }
}

package dev.qastream.system.harness;

import dev.qastream.embedded.Loopback;
import dev.qastream.embedded.testing.TestServers;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.utility.DockerImageName;

/**
 * The servers of {@code docker-compose.yml}, with its images, settings and health checks, on a
 * Docker engine of this machine. Testcontainers removes them when the JVM ends.
 */
final class ContainerServers implements TestServers {
  private final Network network = Network.newNetwork();
  private final String kafka = start("kafka");
  private final String registry = start("registry");
  private final String openSearch = start("opensearch");

  /** Returns the address at which the service is published, on a free port instead of its own. */
  private String start(String name) {
    ComposeService service = ComposeService.named(name);
    String[] published = service.ports().get(0).split(":");
    String usual = published[0] + ":" + published[1];
    String address = Loopback.HOST + ":" + Loopback.freePort();
    GenericContainer<?> container =
        new GenericContainer<>(DockerImageName.parse(Objects.requireNonNull(service.image())));
    service
        .environment()
        .forEach((key, value) -> container.addEnv(key, value.replace(usual, address)));
    container.setPortBindings(List.of(address + ":" + published[2]));
    String healthCheck =
        service.healthcheck().command().stream().collect(Collectors.joining("' '", "'", "'"));
    container
        .withNetwork(network)
        .withNetworkAliases(name)
        .waitingFor(Wait.forSuccessfulCommand(healthCheck).withStartupTimeout(Running.DEADLINE))
        .start();
    return address;
  }

  @Override
  public String kafka() {
    return kafka;
  }

  @Override
  public URI registry() {
    return URI.create("http://" + registry);
  }

  @Override
  public URI openSearch() {
    return URI.create("http://" + openSearch);
  }
}

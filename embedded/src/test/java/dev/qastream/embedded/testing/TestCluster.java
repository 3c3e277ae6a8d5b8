package dev.qastream.embedded.testing;

import dev.qastream.support.Background;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.home.Home;
import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.ServiceSettings;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/**
 * Real Kafka, registry and OpenSearch, shared by all tests of a JVM. Each test takes a context of
 * its own, with a fresh topic prefix and home and two partitions, and closes it.
 *
 * <p>With {@code QASTREAM_TEST_HOME} set to the home of a running {@code qastream up}, its servers
 * are used and none is started.
 */
public final class TestCluster {
  private static final int PARTITIONS = 2;
  private static final TestCluster SHARED = create();

  private final TestServers servers;
  private final Path folder;

  public TestCluster(TestServers servers, Path folder) {
    this.servers = servers;
    this.folder = folder;
  }

  public static TestCluster shared() {
    return SHARED;
  }

  private static TestCluster create() {
    try {
      // Under target, since the servers write until the JVM ends and nothing can clean up after.
      Path parent = Files.createDirectories(Path.of("target", "test-clusters").toAbsolutePath());
      Path folder = Files.createTempDirectory(parent, "run-");
      String home = System.getenv().getOrDefault("QASTREAM_TEST_HOME", "");
      return new TestCluster(
          home.isEmpty() ? new InProcessServers(folder) : new HomeServers(Home.at(Path.of(home))),
          folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public TestServers servers() {
    return servers;
  }

  /** All three servers, with the topics created. */
  public ServiceContext newContext() {
    return newContext(UnaryOperator.identity());
  }

  public ServiceContext newContext(UnaryOperator<Settings> changes) {
    CompletableFuture<URI> openSearch = Background.supply("start-opensearch", servers::openSearch);
    return newKafkaContext(settings -> changes.apply(withOpenSearch(settings, openSearch.join())));
  }

  /** Kafka and the registry only, with the topics created. */
  public ServiceContext newKafkaContext() {
    return newKafkaContext(UnaryOperator.identity());
  }

  public ServiceContext newKafkaContext(UnaryOperator<Settings> changes) {
    ServiceContext context =
        new ServiceContext(changes.apply(newKafkaSettings()), Clock.systemUTC());
    context.ensureTopics();
    return context;
  }

  /** OpenSearch only. */
  public ServiceContext newSearchContext() {
    return new ServiceContext(withOpenSearch(isolated(), servers.openSearch()), Clock.systemUTC());
  }

  /** The settings behind {@link #newKafkaContext}; no topic exists yet. */
  public Settings newKafkaSettings() {
    return isolated()
        .with(ServiceSettings.PARTITIONS, PARTITIONS)
        .with(ClusterSettings.KAFKA, Optional.of(servers.kafka()))
        .with(ClusterSettings.REGISTRY.url(), Optional.of(servers.registry()));
  }

  private Settings isolated() {
    String name = "t" + UUID.randomUUID().toString().substring(0, 8);
    return Settings.defaults()
        .with(GeneralSettings.HOME, folder.resolve(name))
        .with(ClusterSettings.TOPIC_PREFIX, name + ".");
  }

  private static Settings withOpenSearch(Settings settings, URI url) {
    return settings.with(ClusterSettings.OPENSEARCH.url(), Optional.of(url));
  }
}

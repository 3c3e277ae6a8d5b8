package dev.qastream.embedded.testing;

import dev.qastream.embedded.EmbeddedKafka;
import dev.qastream.embedded.EmbeddedOpenSearch;
import dev.qastream.embedded.Loopback;
import dev.qastream.embedded.registry.EmbeddedRegistry;
import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The embedded servers, each started when first asked for. They end with the JVM. */
final class InProcessServers implements TestServers {
  private final Path folder;
  private final Object openSearchLock = new Object();
  private @Nullable EmbeddedKafka kafka;
  private @Nullable EmbeddedRegistry registry;
  private @Nullable EmbeddedOpenSearch openSearch;

  InProcessServers(Path folder) {
    this.folder = folder;
    // The servers' own assertions are slow, and are off in production.
    for (String name : new String[] {"org.opensearch", "org.apache.lucene", "io.netty"}) {
      getClass().getClassLoader().setPackageAssertionStatus(name, false);
    }
  }

  @Override
  public synchronized String kafka() {
    if (kafka == null) {
      kafka = EmbeddedKafka.start(folder.resolve("kafka"), Loopback.freePort());
    }
    return kafka.address();
  }

  @Override
  public synchronized URI registry() {
    if (registry == null) {
      registry = EmbeddedRegistry.start(kafka(), 0);
    }
    return URI.create(registry.url());
  }

  @Override
  public URI openSearch() {
    synchronized (openSearchLock) {
      if (openSearch == null) {
        openSearch = EmbeddedOpenSearch.start(folder.resolve("opensearch"), Loopback.freePort());
      }
      return openSearch.url();
    }
  }
}

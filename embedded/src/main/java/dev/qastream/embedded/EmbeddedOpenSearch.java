package dev.qastream.embedded;

import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.opensearch.analysis.common.CommonAnalysisPlugin;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.unit.TimeValue;
import org.opensearch.env.Environment;
import org.opensearch.node.Node;
import org.opensearch.node.NodeValidationException;
import org.opensearch.node.ResourceUsageCollectorService;
import org.opensearch.node.resource.tracker.NodeResourceUsageTracker;
import org.opensearch.transport.Netty4Plugin;

/** An OpenSearch node in this JVM, on loopback. */
public final class EmbeddedOpenSearch implements AutoCloseable {
  /** What OpenSearch's own start script sets for Netty. */
  private static final Map<String, String> SYSTEM_PROPERTIES =
      Map.of(
          "opensearch.set.netty.runtime.available.processors", "false",
          "io.netty.noUnsafe", "true",
          "io.netty.noKeySetOptimization", "true",
          "io.netty.recycler.maxCapacityPerThread", "0",
          "io.netty.allocator.numDirectArenas", "0");

  private static final TimeValue SHARD_RECOVERY_WAIT = TimeValue.timeValueSeconds(15);
  private static final long CLOSE_SECONDS = 10;

  private final Node node;
  private final int port;

  private EmbeddedOpenSearch(Node node, int port) {
    this.node = node;
    this.port = port;
  }

  /** Returns once the node serves, and its shards too unless their recovery takes long. */
  public static EmbeddedOpenSearch start(Path home, int port) {
    SYSTEM_PROPERTIES.forEach(System.getProperties()::putIfAbsent);
    try {
      Node node = new NodeWithModules(settings(Files.createDirectories(home), port));
      try {
        node.start();
        // They poll the system twice a second, for admission control, which is off.
        node.injector().getInstance(ResourceUsageCollectorService.class).stop();
        node.injector().getInstance(NodeResourceUsageTracker.class).stop();
        var health = node.client().admin().cluster().prepareHealth();
        health.setWaitForYellowStatus().setTimeout(SHARD_RECOVERY_WAIT).get();
      } catch (NodeValidationException | RuntimeException e) {
        node.close();
        throw e;
      }
      return new EmbeddedOpenSearch(node, port);
    } catch (IOException | NodeValidationException | RuntimeException e) {
      throw UserError.failed("OpenSearch did not start on " + home + ": " + Causes.describe(e), e);
    }
  }

  private static Settings settings(Path home, int port) throws IOException {
    Settings.Builder settings = Settings.builder();
    Defaults.load("opensearch.properties").forEach((k, v) -> settings.put((String) k, (String) v));
    return settings
        .put("path.home", home.toString())
        .put("network.host", Loopback.HOST)
        .put("http.port", port)
        .build();
  }

  public URI url() {
    return URI.create("http://" + Loopback.HOST + ":" + port);
  }

  @Override
  public void close() {
    try {
      node.close();
      node.awaitClose(CLOSE_SECONDS, TimeUnit.SECONDS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Only a subclass may name plugins that are on the class path. */
  private static final class NodeWithModules extends Node {
    NodeWithModules(Settings settings) {
      super(
          new Environment(settings, null),
          List.of(Netty4Plugin.class, CommonAnalysisPlugin.class),
          true);
    }
  }
}

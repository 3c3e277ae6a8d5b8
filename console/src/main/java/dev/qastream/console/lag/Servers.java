package dev.qastream.console.lag;

import dev.qastream.index.OpenSearchConnection;
import dev.qastream.index.OpenSearchFailure;
import dev.qastream.index.search.Searcher;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.home.Endpoints;
import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.Setting;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Finds out whether the registry and OpenSearch answer, and what the index holds. */
final class Servers implements AutoCloseable {
  /** A server that takes longer counts as down. */
  static final Duration PATIENCE = Duration.ofSeconds(4);

  private final ServiceContext context;
  private final ExecutorService threads = Executors.newCachedThreadPool(Servers::daemon);
  private final Probe<Boolean> registry;
  private final Probe<Status.IndexCounts> openSearch;
  private @Nullable OpenSearchConnection connection;
  private @Nullable Searcher searcher;

  Servers(ServiceContext context) {
    this.context = context;
    registry =
        new Probe<>(Endpoints.REGISTRY, "the schema registry", this::ping, threads, PATIENCE);
    openSearch = new Probe<>(Endpoints.OPENSEARCH, "OpenSearch", this::counts, threads, PATIENCE);
  }

  Probe<Boolean> registry() {
    return registry;
  }

  Probe<Status.IndexCounts> openSearch() {
    return openSearch;
  }

  void requireKafkaStarted() {
    requireStarted(ClusterSettings.KAFKA, Endpoints.KAFKA);
  }

  /** The port of an embedded server that has ended may belong to another program by now. */
  private void requireStarted(Setting<?> address, String server) {
    if (!context.settings().isGiven(address) && context.home().isStopped(server)) {
      throw context.home().notRunning(server);
    }
  }

  /** The client remembers the schemas that it finds, so only an unused id reaches the server. */
  private boolean ping() {
    requireStarted(ClusterSettings.REGISTRY.url(), Endpoints.REGISTRY);
    return context.registry().find(Integer.MAX_VALUE).isPresent();
  }

  private Status.IndexCounts counts() {
    requireStarted(ClusterSettings.OPENSEARCH.url(), Endpoints.OPENSEARCH);
    try {
      var counts = searcher().counts();
      return new Status.IndexCounts(counts.questions(), counts.answers());
    } catch (OpenSearchFailure e) {
      if (e.isMissingIndex()) {
        return new Status.IndexCounts(null, null);
      }
      throw e;
    }
  }

  /** Made late, since OpenSearch may have no address yet when the monitor starts. */
  private synchronized Searcher searcher() {
    if (searcher == null) {
      connection = OpenSearchConnection.open(context);
      searcher = new Searcher(connection, context);
    }
    return searcher;
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "lag-probe");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public synchronized void close() {
    threads.shutdownNow();
    if (connection != null) {
      connection.close();
    }
  }
}

package dev.qastream.cli.up;

import dev.qastream.embedded.EmbeddedKafka;
import dev.qastream.embedded.EmbeddedOpenSearch;
import dev.qastream.embedded.registry.EmbeddedRegistry;
import dev.qastream.support.Background;
import dev.qastream.support.ServiceContext;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The embedded servers of one process, each started on a thread of its own. No class of a server
 * that is not in the plan is loaded.
 */
final class Servers implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Servers.class);

  private final Plan plan;
  private final ServiceContext context;
  private final Map<Part, CompletableFuture<? extends AutoCloseable>> started =
      new ConcurrentHashMap<>();

  Servers(Plan plan, ServiceContext context) {
    this.plan = plan;
    this.context = context;
  }

  /** Each of these completes when its server serves, or at once if that runs elsewhere. */
  CompletableFuture<?> startKafka(Runnable beforeFatalExit) {
    return start(
        Part.KAFKA,
        () -> {
          EmbeddedKafka.beforeFatalExit(beforeFatalExit);
          int port = context.settings().get(UpSettings.KAFKA_PORT);
          return EmbeddedKafka.start(data(Part.KAFKA), port);
        });
  }

  CompletableFuture<?> startOpenSearch() {
    int port = context.settings().get(UpSettings.OPENSEARCH_PORT);
    return start(Part.OPENSEARCH, () -> EmbeddedOpenSearch.start(data(Part.OPENSEARCH), port));
  }

  /** Kafka must serve by now. */
  CompletableFuture<?> startRegistry() {
    int port = context.settings().get(UpSettings.REGISTRY_PORT);
    return start(
        Part.REGISTRY, () -> EmbeddedRegistry.start(context.kafka().admin(Map.of()), port));
  }

  private Path data(Part server) {
    return context.home().data(server.toString());
  }

  private CompletableFuture<?> start(Part server, Supplier<? extends AutoCloseable> starter) {
    if (!plan.runs(server)) {
      return CompletableFuture.completedFuture(null);
    }
    CompletableFuture<? extends AutoCloseable> start =
        Background.supply(
            "start-" + server,
            () -> {
              AutoCloseable running = starter.get();
              LOG.info("The embedded {} serves", server);
              return running;
            });
    started.put(server, start);
    return start;
  }

  /** Waits for a server that is still starting: only then can it be stopped cleanly. */
  @Override
  public void close() {
    CompletableFuture<Void> openSearch = Background.run("stop", () -> stop(Part.OPENSEARCH));
    stop(Part.REGISTRY);
    stop(Part.KAFKA);
    openSearch.join();
  }

  private void stop(Part server) {
    CompletableFuture<? extends AutoCloseable> start = started.remove(server);
    AutoCloseable running = start == null ? null : start.exceptionally(failure -> null).join();
    if (running == null) {
      return;
    }
    try {
      running.close();
      LOG.info("The embedded {} has stopped", server);
    } catch (Exception e) {
      LOG.warn("The embedded {} did not stop cleanly", server, e);
    }
  }
}

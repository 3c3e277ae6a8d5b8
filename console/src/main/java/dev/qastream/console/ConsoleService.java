package dev.qastream.console;

import dev.qastream.console.access.Gate;
import dev.qastream.console.api.ApiErrors;
import dev.qastream.console.api.ApiRoutes;
import dev.qastream.console.lag.LagMonitor;
import dev.qastream.console.page.PageRoutes;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.index.OpenSearchFailure;
import dev.qastream.index.search.Searcher;
import dev.qastream.support.Health;
import dev.qastream.support.Service;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.http.HealthRoutes;
import dev.qastream.support.http.HttpServer;
import java.net.URI;
import java.util.concurrent.CompletableFuture;

/** The HTTP API and the web page. It starts and answers while Kafka or OpenSearch is away. */
public final class ConsoleService implements Service {
  private final OpenSearchConnection connection;
  private final LagMonitor monitor;
  private final HttpServer server;
  private final CompletableFuture<Throwable> failure = new CompletableFuture<>();

  private ConsoleService(OpenSearchConnection connection, LagMonitor monitor, HttpServer server) {
    this.connection = connection;
    this.monitor = monitor;
    this.server = server;
  }

  /** Returns once the port serves. */
  public static ConsoleService start(ServiceContext context) {
    Gate gate = new Gate(ConsoleSettings.accessPolicy(context.settings()));
    OpenSearchConnection connection = OpenSearchConnection.open(context);
    LagMonitor monitor = LagMonitor.start(context);
    try {
      Searcher searcher = new Searcher(connection, context);
      checkCredentials(searcher);
      HttpServer server =
          HttpServer.start(
              "console",
              context.settings().get(ConsoleSettings.HOST),
              context.settings().get(ConsoleSettings.PORT),
              config -> {
                config.routes.before(gate);
                ApiErrors.addTo(config);
                new ApiRoutes(searcher, monitor).addTo(config);
                HealthRoutes.add(config, context);
                PageRoutes.addTo(config);
              });
      return new ConsoleService(connection, monitor, server);
    } catch (RuntimeException e) {
      monitor.close();
      connection.close();
      throw e;
    }
  }

  /** An outage passes, and each search reports it meanwhile; wrong credentials never will. */
  private static void checkCredentials(Searcher searcher) {
    try {
      searcher.counts();
    } catch (OpenSearchFailure e) {
      if (e.isPermanent()) {
        throw UserError.failed(String.valueOf(e.getMessage()), e);
      }
    }
  }

  /** Where a client on this machine reaches it, with no slash at its end. */
  public URI url() {
    return server.url();
  }

  @Override
  public Health health() {
    return Health.ok();
  }

  @Override
  public CompletableFuture<Throwable> failure() {
    return failure;
  }

  @Override
  public void close() {
    server.close();
    monitor.close();
    connection.close();
  }
}

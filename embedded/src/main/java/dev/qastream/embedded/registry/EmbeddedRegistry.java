package dev.qastream.embedded.registry;

import io.javalin.Javalin;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * An Avro schema registry for one machine: the part of Confluent's REST API that stock clients use,
 * on loopback, with its schemas in a compacted topic.
 */
public final class EmbeddedRegistry implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  private final SchemaLog log;
  private final Javalin server;

  private EmbeddedRegistry(SchemaLog log, Javalin server) {
    this.log = log;
    this.server = server;
  }

  /** Starts against a broker that needs no credentials. */
  public static EmbeddedRegistry start(String kafkaBootstrap, int port) {
    return start(Map.of(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, kafkaBootstrap), port);
  }

  /**
   * Blocks until every stored schema is read and the port serves.
   *
   * @param kafkaProperties what any Kafka client needs to connect
   * @param port the port, or 0 for a free one
   */
  public static EmbeddedRegistry start(Map<String, ?> kafkaProperties, int port) {
    SchemaLog log = SchemaLog.open(kafkaProperties);
    try {
      RegistryRoutes routes = new RegistryRoutes(new Catalog(log));
      Javalin server =
          Javalin.create(
              config -> {
                QueuedThreadPool threads = new QueuedThreadPool(32, 2);
                threads.setName("registry");
                config.jetty.threadPool = threads;
                config.startup.showJavalinBanner = false;
                config.startup.showOldJavalinVersionWarning = false;
                config.startup.startupWatcherEnabled = false;
                Replies.answerErrorsInJson(config);
                routes.addTo(config.routes);
              });
      return new EmbeddedRegistry(log, server.start(HOST, port));
    } catch (RuntimeException e) {
      log.close();
      throw e;
    }
  }

  /** The address to give to clients, with no slash at its end. */
  public String url() {
    return "http://" + HOST + ":" + server.port();
  }

  @Override
  public void close() {
    server.stop();
    log.close();
  }
}

package dev.qastream.support.http;

import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.UnresolvedAddressException;
import java.util.function.Consumer;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** A quiet Javalin server with few threads. */
public final class HttpServer implements AutoCloseable {
  private static final int MAX_THREADS = 64;
  private static final int MIN_THREADS = 4;

  private final Javalin javalin;
  private final String host;

  private HttpServer(Javalin javalin, String host) {
    this.javalin = javalin;
    this.host = host;
  }

  /**
   * Returns once it listens.
   *
   * @param name what it is, for threads and errors: "console"
   * @param port 0 for any unused one
   */
  public static HttpServer start(
      String name, String host, int port, Consumer<JavalinConfig> setUp) {
    Javalin javalin =
        Javalin.create(
            config -> {
              QueuedThreadPool threads = new QueuedThreadPool(MAX_THREADS, MIN_THREADS);
              threads.setName(name + "-http");
              config.jetty.threadPool = threads;
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              setUp.accept(config);
            });
    try {
      return new HttpServer(javalin.start(host, port), host);
    } catch (RuntimeException e) {
      if (Causes.find(e, IOException.class).isEmpty()
          && Causes.find(e, UnresolvedAddressException.class).isEmpty()) {
        throw e;
      }
      throw UserError.failed(
          "the %s server cannot listen on %s:%d: %s"
              .formatted(name, host, port, Causes.describe(e)),
          e);
    }
  }

  public int port() {
    return javalin.port();
  }

  /** Where a client on this machine reaches it. */
  public URI url() {
    return url(host, port());
  }

  /** Where a client on this machine reaches a server that listens on this address. */
  public static URI url(String host, int port) {
    String reachable = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
    boolean bareIpv6 = reachable.contains(":") && !reachable.startsWith("[");
    return URI.create("http://" + (bareIpv6 ? "[" + reachable + "]" : reachable) + ":" + port);
  }

  @Override
  public void close() {
    javalin.stop();
  }
}

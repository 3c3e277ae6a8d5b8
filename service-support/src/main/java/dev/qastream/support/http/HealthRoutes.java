package dev.qastream.support.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.support.Health;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.ServiceGroup;
import dev.qastream.support.settings.ServiceSettings;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.function.Supplier;

/** {@code /metrics}, {@code /health/live} and {@code /health/ready} for a whole process. */
public final class HealthRoutes {
  private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";

  private HealthRoutes() {}

  public static void add(JavalinConfig config, ServiceContext context) {
    Supplier<String> metrics = context.metricsPage();
    add(config, "/metrics", http -> http.contentType(PROMETHEUS_TEXT).result(metrics.get()));
    add(config, "/health/live", http -> live(http, context.services()));
    add(config, "/health/ready", http -> ready(http, context.services()));
  }

  /** Left to itself, Javalin answers HEAD with 200 and never asks the handler. */
  private static void add(JavalinConfig config, String path, Handler handler) {
    config.routes.get(path, handler);
    config.routes.head(path, handler);
  }

  /** A server with these routes alone, on the metrics host and port. */
  public static HttpServer serve(ServiceContext context) {
    return HttpServer.start(
        "metrics",
        context.settings().get(ServiceSettings.METRICS_HOST),
        context.settings().get(ServiceSettings.METRICS_PORT),
        config -> add(config, context));
  }

  /** An outage elsewhere leaves a process live: restarting it would not help. */
  private static void live(Context http, ServiceGroup services) {
    boolean live = !services.failure().isDone();
    reply(http, live, JsonNodeFactory.instance.objectNode().put("live", live));
  }

  private static void ready(Context http, ServiceGroup group) {
    Map<String, Health> health = group.health();
    boolean ready = !group.isClosed() && health.values().stream().allMatch(Health::ready);
    ObjectNode body = JsonNodeFactory.instance.objectNode().put("ready", ready);
    ObjectNode services = body.putObject("services");
    health.forEach(
        (name, of) -> services.putObject(name).put("ready", of.ready()).put("reason", of.reason()));
    reply(http, ready, body);
  }

  private static void reply(Context http, boolean good, ObjectNode body) {
    http.status(good ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .contentType("application/json; charset=utf-8")
        .result(body.toString());
  }
}

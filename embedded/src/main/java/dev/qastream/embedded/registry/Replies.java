package dev.qastream.embedded.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes answers and errors as Confluent's clients expect them. */
final class Replies {
  private static final Logger LOG = LoggerFactory.getLogger(Replies.class);
  private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
  private static final ObjectMapper JSON = new ObjectMapper();

  private Replies() {}

  static Handler json(Function<Context, Object> answer) {
    return ctx -> ctx.contentType(MEDIA_TYPE).result(JSON.writeValueAsBytes(answer.apply(ctx)));
  }

  static void answerErrorsInJson(JavalinConfig config) {
    config.http.prefer405over404 = true;
    config.routes.exception(
        RegistryError.class, (e, ctx) -> fail(ctx, e.status(), e.code(), e.getMessage()));
    config.routes.exception(
        HttpResponseException.class,
        (e, ctx) -> fail(ctx, e.getStatus(), e.getStatus(), e.getMessage()));
    config.routes.exception(
        KafkaException.class,
        (e, ctx) ->
            fail(ctx, 500, RegistryError.STORE_FAILED, "Kafka did not answer: " + e.getMessage()));
    config.routes.exception(
        Exception.class,
        (e, ctx) -> {
          LOG.error("The registry failed to answer a request", e);
          fail(ctx, 500, 500, e.toString());
        });
    // Requests that Jetty refuses before they reach a route, such as a malformed address.
    config.jetty.modifyServer(
        server ->
            server.setErrorHandler(
                (request, response, callback) -> {
                  int status = response.getStatus();
                  response.getHeaders().put(HttpHeader.CONTENT_TYPE, MEDIA_TYPE);
                  Content.Sink.write(
                      response, true, error(status, HttpStatus.getMessage(status)), callback);
                  return true;
                }));
  }

  private static void fail(Context ctx, int status, int code, @Nullable String message) {
    ctx.status(status).contentType(MEDIA_TYPE).result(error(code, message).getBytes(UTF_8));
  }

  private static String error(int code, @Nullable String message) {
    return JSON.createObjectNode().put("error_code", code).put("message", message).toString();
  }
}

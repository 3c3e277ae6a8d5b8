package dev.qastream.console.api;

import dev.qastream.index.OpenSearchFailure;
import dev.qastream.index.query.BadQueryException;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.MethodNotAllowedResponse;
import io.javalin.router.EndpointNotFound;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns every failure into one shape of JSON. */
public final class ApiErrors {
  private static final Logger LOG = LoggerFactory.getLogger(ApiErrors.class);

  /** The body of an error; {@code error} is the status in words, such as {@code bad-request}. */
  record Problem(int status, String error, String message) {
    static Problem of(int status, @Nullable String message) {
      String phrase = HttpStatus.getMessage(status);
      return new Problem(
          status,
          phrase.toLowerCase(Locale.ROOT).replace(' ', '-'),
          Objects.requireNonNullElse(message, phrase));
    }
  }

  private ApiErrors() {}

  public static void addTo(JavalinConfig config) {
    config.http.prefer405over404 = true;
    config.routes.exception(BadQueryException.class, (e, http) -> send(http, 400, e.getMessage()));
    config.routes.exception(
        OpenSearchFailure.class,
        (e, http) -> send(http.header(Header.RETRY_AFTER, "5"), 503, e.getMessage()));
    config.routes.exception(
        EndpointNotFound.class,
        (e, http) -> send(http, 404, "There is no such route. /api/openapi.json lists them."));
    config.routes.exception(
        MethodNotAllowedResponse.class,
        (e, http) ->
            send(
                http.header(Header.ALLOW, "GET, HEAD"),
                405,
                "The console answers only GET and HEAD."));
    config.routes.exception(
        HttpResponseException.class, (e, http) -> send(http, e.getStatus(), e.getMessage()));
    config.routes.exception(
        Exception.class,
        (e, http) -> {
          LOG.error("The console failed to answer a request", e);
          send(http, 500, "The console failed to answer. Its log has the cause.");
        });
    config.jetty.modifyServer(server -> server.setErrorHandler(ApiErrors::refuseUnrouted));
  }

  private static void send(Context http, int status, @Nullable String message) {
    JsonReply.send(http.status(status), Problem.of(status, message));
  }

  /** For what Jetty refuses before any route sees it: a malformed or an overlong address. */
  private static boolean refuseUnrouted(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    String message =
        switch (status) {
          case HttpStatus.BAD_REQUEST_400 -> "The request's address or headers are malformed.";
          case HttpStatus.URI_TOO_LONG_414 -> "The address is too long. Shorten the query.";
          default -> null;
        };
    response.getHeaders().put(Header.CONTENT_TYPE, JsonReply.MEDIA_TYPE);
    response.write(true, ByteBuffer.wrap(JsonReply.encode(Problem.of(status, message))), callback);
    return true;
  }
}

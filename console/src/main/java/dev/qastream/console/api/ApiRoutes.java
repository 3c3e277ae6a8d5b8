package dev.qastream.console.api;

import dev.qastream.console.lag.LagMonitor;
import dev.qastream.index.search.SearchRequest;
import dev.qastream.index.search.Searcher;
import io.javalin.config.JavalinConfig;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.NotFoundResponse;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.UrlEncoded;

/** The routes under {@code /api}, as {@code openapi.json} describes them. */
public final class ApiRoutes {
  /** The longest query fits, even when each of its characters takes nine bytes to escape. */
  private static final int MAX_REQUEST_HEAD_BYTES = 64 * 1024;

  private final Searcher searcher;
  private final LagMonitor monitor;

  public ApiRoutes(Searcher searcher, LagMonitor monitor) {
    this.searcher = searcher;
    this.monitor = monitor;
  }

  public void addTo(JavalinConfig config) {
    config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(MAX_REQUEST_HEAD_BYTES));
    get(config, "/api/search", http -> searcher.search(searchRequest(http)));
    get(config, "/api/posts/<id>", http -> byId(http, searcher::post));
    get(config, "/api/threads/<id>", http -> byId(http, searcher::thread));
    get(config, "/api/status", http -> monitor.status());
    get(config, "/api/status/history", http -> monitor.history());
  }

  private static void get(JavalinConfig config, String path, Function<Context, Object> answer) {
    Handler handler = http -> JsonReply.send(http, answer.apply(http));
    config.routes.get(path, handler);
    // Left to itself, Javalin answers HEAD with 200 whatever GET would say.
    config.routes.head(path, handler);
  }

  private static Object byId(Context http, Function<String, Optional<?>> lookUp) {
    String id = http.pathParam("id");
    return lookUp
        .apply(id)
        .orElseThrow(() -> new NotFoundResponse("The index has no post with the id " + id + "."));
  }

  /**
   * Javalin's own parser drops a value that it cannot decode, which would search for everything.
   */
  private static SearchRequest searchRequest(Context http) {
    Fields parameters = new Fields(true);
    String query = Objects.requireNonNullElse(http.queryString(), "");
    try {
      UrlEncoded.decodeUtf8To(query, 0, query.length(), parameters);
    } catch (IllegalArgumentException e) {
      throw new BadRequestResponse(
          "The parameters are not percent-encoded UTF-8. A literal % is written %25.");
    }
    return SearchRequest.of(
        parameters.getValue("q"),
        parameters.getValue("size"),
        parameters.getValue("sort"),
        parameters.getValue("after"));
  }
}

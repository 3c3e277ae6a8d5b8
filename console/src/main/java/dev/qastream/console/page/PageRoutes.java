package dev.qastream.console.page;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** Serves the files in the jars: the web page, its libraries and the API's description. */
public final class PageRoutes {
  private static final String PAGE_FOLDER = "/dev/qastream/console/page/";
  private static final String API_FOLDER = "/dev/qastream/console/api/";

  /** The page's script picks the view from the address. */
  private static final List<String> VIEWS = List.of("/", "/operations", "/threads/<id>");

  /** Each webjar's artifact, with its group. */
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "highlightjs",
          "org.webjars",
          "dompurify",
          "org.webjars.npm",
          "marked",
          "org.webjars.npm");

  private PageRoutes() {}

  public static void addTo(JavalinConfig config) {
    VIEWS.forEach(view -> config.routes.get(view, http -> send(http, PAGE_FOLDER, "index.html")));
    config.routes.get("/api/openapi.json", http -> send(http, API_FOLDER, "openapi.json"));
    addFolder(config, "/assets", PAGE_FOLDER);
    LIBRARIES.forEach(
        (artifact, group) ->
            addFolder(config, "/vendor/" + artifact, webjarFolder(group, artifact)));
  }

  private static void addFolder(JavalinConfig config, String route, String folder) {
    config.routes.get(route + "/<path>", http -> send(http, folder, http.pathParam("path")));
  }

  private static void send(Context http, String folder, String path) {
    Asset asset =
        Asset.find(folder, path).orElseThrow(() -> new NotFoundResponse("There is no such file."));
    // A browser asks again each time, and Javalin answers 304 while the tag is the same.
    http.header(Header.CACHE_CONTROL, "no-cache")
        .header(Header.ETAG, asset.entityTag())
        .contentType(asset.mediaType())
        .result(asset.content());
  }

  /** Asks the jar for its version, so that the pom is the only place that names it. */
  private static String webjarFolder(String group, String artifact) {
    String description = "/META-INF/maven/%s/%s/pom.properties".formatted(group, artifact);
    try (InputStream in = PageRoutes.class.getResourceAsStream(description)) {
      Properties pom = new Properties();
      pom.load(Objects.requireNonNull(in, description));
      return "/META-INF/resources/webjars/%s/%s/".formatted(artifact, pom.getProperty("version"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

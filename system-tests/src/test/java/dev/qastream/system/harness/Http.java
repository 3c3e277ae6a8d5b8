package dev.qastream.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;

/** Plain HTTP calls to the servers of a test. */
public final class Http {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public record Reply(int status, String body) {
    public JsonNode json() {
      return Result.parse(body);
    }
  }

  private Http() {}

  /** The path begins with a slash and is already encoded. */
  public static Reply get(URI server, String path) {
    return send(HttpRequest.newBuilder(URI.create(server + path)));
  }

  public static Reply send(String method, URI server, String path, String json) {
    return send(
        HttpRequest.newBuilder(URI.create(server + path))
            .header("Content-Type", "application/json")
            .method(method, BodyPublishers.ofString(json)));
  }

  /** Whether a GET gives 200; false too while nothing listens. */
  public static boolean isOk(URI server, String path) {
    try {
      return get(server, path).status() == 200;
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  private static Reply send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          CLIENT.send(request.timeout(Duration.ofMinutes(1)).build(), BodyHandlers.ofString());
      return new Reply(response.statusCode(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}

package dev.qastream.cli.up;

import dev.qastream.support.ServiceContext;
import dev.qastream.support.http.HttpServer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one line that {@code up} writes to stdout: what serves, and where. */
final class ReadyLine {
  private ReadyLine() {}

  static String of(Plan plan, ServiceContext context, @Nullable HttpServer metrics) {
    List<String> pieces = new ArrayList<>();
    for (Part part : plan.parts()) {
      String address = context.home().endpoints().of(part.toString()).orElse("");
      pieces.add(Part.SERVERS.containsKey(part) ? part + " at " + address : part.toString());
    }
    if (metrics != null) {
      pieces.add("health and metrics at " + metrics.url());
    }
    return "ready: " + String.join(", ", pieces);
  }
}

package dev.qastream.cli.up;

import dev.qastream.console.ConsoleSettings;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.http.HttpServer;
import dev.qastream.support.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one line that {@code up} writes to stdout: what serves, and where. */
final class ReadyLine {
  private ReadyLine() {}

  static String of(Plan plan, ServiceContext context, @Nullable HttpServer metrics) {
    List<String> pieces = new ArrayList<>();
    if (plan.runs(Part.CONSOLE)) {
      Settings settings = context.settings();
      pieces.add(
          "search at "
              + HttpServer.url(
                  settings.get(ConsoleSettings.HOST), settings.get(ConsoleSettings.PORT)));
    } else if (!plan.parts().isEmpty()) {
      pieces.add(Part.join(plan.parts(), ", "));
    }
    if (metrics != null) {
      pieces.add("health and metrics at " + metrics.url());
    }
    return "ready: " + String.join(" with ", pieces);
  }
}

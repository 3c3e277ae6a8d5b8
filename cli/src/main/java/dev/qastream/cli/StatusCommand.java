package dev.qastream.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.cli.status.StatusSource;
import dev.qastream.cli.status.StatusView;
import dev.qastream.console.lag.Status;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "status",
    description = {
      "Shows each stage's state and lag.",
      "Also answers while Kafka, OpenSearch or the console is down."
    })
final class StatusCommand extends BaseCommand {
  private static final Duration WATCH_INTERVAL = Duration.ofSeconds(2);
  private static final String CURSOR_HOME = "\033[H";
  private static final String ERASE_LINE_END = "\033[K";
  private static final String ERASE_BELOW = "\033[J";

  @Option(names = "--json", description = "Print the reply of /api/status.")
  boolean json;

  @Option(names = "--watch", description = "Show it anew every two seconds, with charts.")
  boolean watch;

  @Option(
      names = "--check",
      description =
          "Exit with 1 unless every server answers and the processor and the indexer are ok or"
              + " catching-up.")
  boolean check;

  @Override
  protected int run() throws JsonProcessingException, InterruptedException {
    try (ServiceContext context = context();
        StatusSource source = new StatusSource(context)) {
      StatusView view = new StatusView(terminal().traits(), watch);
      Status status = check ? source.getDecided() : source.get();
      show(status, view);
      while (watch && !(check && !status.healthy()) && !stopsWithin(WATCH_INTERVAL)) {
        status = source.get();
        show(status, view);
      }
      if (check && !status.healthy()) {
        status.problems().forEach(problem -> terminal().note("qastream: " + problem));
        return ExitCode.FAILED;
      }
      return ExitCode.DONE;
    }
  }

  private void show(Status status, StatusView view) throws JsonProcessingException {
    if (json) {
      terminal().println(new ObjectMapper().writeValueAsString(status));
      return;
    }
    List<String> lines = view.draw(status);
    if (watch && terminal().traits().outIsTerminal()) {
      String end = ERASE_LINE_END + "\n";
      terminal().print(CURSOR_HOME + String.join(end, lines) + end + ERASE_BELOW);
    } else {
      terminal().println(String.join("\n", lines) + (watch ? "\n" : ""));
    }
  }

  private boolean stopsWithin(Duration time) {
    CompletableFuture<Boolean> stopped = stopRequested().thenApply(done -> true);
    return stopped.completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS).join();
  }
}

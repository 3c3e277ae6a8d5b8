package dev.qastream.cli;

import dev.qastream.producer.Ingest;
import dev.qastream.producer.IngestListener;
import dev.qastream.producer.ProducerService;
import dev.qastream.producer.files.InputFiles;
import dev.qastream.producer.load.LoadOptions;
import dev.qastream.producer.receipt.Outcome;
import dev.qastream.producer.report.ProgressDisplay;
import dev.qastream.producer.report.ReceiptJson;
import dev.qastream.producer.report.ReceiptText;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.http.HealthRoutes;
import dev.qastream.support.http.HttpServer;
import dev.qastream.support.settings.ServiceSettings;
import java.io.Console;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ingest", description = "Loads files, folders or standard input.")
final class IngestCommand extends BaseCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file, a folder, or - for stdin.")
  List<Path> paths = List.of();

  @Option(names = "--wait", description = "Return once all is searchable.")
  boolean waitForSearch;

  @Option(names = "--watch", description = "Keep running, and load files as they appear or change.")
  boolean watch;

  @Option(names = "--complete", description = "This is the whole site: delete the posts it lacks.")
  boolean complete;

  @Option(
      names = {"-y", "--yes"},
      description = "Let --complete delete more than a fifth of a site without asking.")
  boolean yes;

  @Option(names = "--reread", description = "Read also files that have been loaded before.")
  boolean reread;

  @Option(names = "--json", description = "Print each receipt as a line of JSON.")
  boolean json;

  @Override
  protected int run() {
    if (watch && (complete || reread)) {
      throw UserError.usage(
          (complete ? "--complete" : "--reread") + " is for a single load; leave out --watch");
    }
    InputFiles.requireExisting(paths);
    LoadOptions options = LoadOptions.of(settings(), reread);
    try (ServiceContext context = connect();
        var display = new ProgressDisplay(terminal(), context.clock())) {
      var listener =
          new IngestListener(
              display::note, display::show, done -> print(done, context, display), waitForSearch);
      return watch ? watch(context, listener) : load(context, options, listener);
    }
  }

  private int load(ServiceContext context, LoadOptions options, IngestListener listener) {
    try (var ingest = new Ingest(context, options, listener)) {
      ingest.send(paths, System.in);
      return complete ? ingest.endComplete(deletion -> yes || confirmed(deletion)) : ingest.end();
    }
  }

  private int watch(ServiceContext context, IngestListener listener) {
    context.services().add("producer", ProducerService.start(context, paths, listener));
    boolean metrics = settings().isGiven(ServiceSettings.METRICS_PORT);
    try (HttpServer unused = metrics ? HealthRoutes.serve(context) : null) {
      listener.notes().accept("watching " + String.join(", ", names()) + "; Ctrl-C stops");
      awaitStop(context);
    }
    return ExitCode.DONE;
  }

  private List<String> names() {
    return paths.stream().map(Path::toString).toList();
  }

  private void print(List<Outcome> outcomes, ServiceContext context, ProgressDisplay display) {
    Instant now = context.clock().instant();
    for (Outcome outcome : outcomes) {
      display.result(json ? ReceiptJson.of(outcome, now) : ReceiptText.of(outcome));
      if (json && outcome.isDamaged()) {
        display.note(ReceiptText.of(outcome));
      }
    }
  }

  private boolean confirmed(String deletion) {
    Console console = terminal().traits().errIsTerminal() ? System.console() : null;
    if (console == null || paths.contains(InputFiles.STDIN)) {
      return false;
    }
    String answer = console.readLine("Delete %s? [y/N] ", deletion);
    return answer != null && answer.strip().matches("(?i)y|yes");
  }
}

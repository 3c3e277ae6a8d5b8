package dev.qastream.cli.up;

import dev.qastream.cli.BaseCommand;
import dev.qastream.cli.log.Logging;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.home.Home;
import dev.qastream.support.home.LogFile;
import dev.qastream.support.http.HealthRoutes;
import dev.qastream.support.http.HttpServer;
import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.ServiceSettings;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "up",
    description = {
      "Runs the pipeline in the foreground, watching the paths.",
      "Embeds whichever of Kafka, the schema registry and OpenSearch has no address set. Prints a"
          + " line that begins with 'ready' once it serves, and stops on Ctrl-C."
    })
public final class UpCommand extends BaseCommand {
  @Parameters(paramLabel = "PATH", description = "Files and folders to load and to keep watching.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description =
          "Run only these of kafka, registry, opensearch, processor, indexer and console. Several"
              + " such processes may share a home.")
  private List<String> only = new ArrayList<>();

  @Override
  protected int run() {
    Plan plan = Plan.of(only, paths, settings());
    Home home = Home.at(settings().get(GeneralSettings.HOME));
    try (Reservation reservation = Reservation.take(plan, home, settings());
        LogFile logFile = openLog(plan, home)) {
      String log = logFile == null ? "stderr" : logFile.path().toString();
      try {
        serve(plan, new ServiceContext(reservation.settings(), Clock.systemUTC()), log);
      } catch (Startup.StoppedException e) {
        logger().info("Stopped before it was ready");
      } catch (RuntimeException e) {
        logger().error("Stopped by a failure", e);
        throw e;
      }
    }
    return ExitCode.DONE;
  }

  private @Nullable LogFile openLog(Plan plan, Home home) {
    if (logsToStderr()) {
      Logging.toStderr(settings());
      Logging.captureStandardStreams();
      return null;
    }
    LogFile file = home.claimLog(plan.name());
    Logging.toFile(settings(), file.path());
    Logging.captureStandardStreams();
    return file;
  }

  /** Closes the services first, then the servers that they use. */
  private void serve(Plan plan, ServiceContext context, String log) {
    Startup startup = new Startup(stopRequested(), context.services().failure(), this::note);
    context.services().add(Startup.NAME, startup);
    try (Servers servers = new Servers(plan, context);
        HttpServer metrics = metricsServer(plan, context);
        context) {
      note("starting in " + context.home().root() + ", logging to " + log);
      new Launch(plan, context, servers, startup)
          .run(
              () -> terminal().note("qastream: the embedded broker gave up; see " + log),
              this::note);
      String ready = ReadyLine.of(plan, context, metrics);
      logger().info(ready);
      terminal().println(ready);
      awaitStop(context);
      note("stopping");
    }
    logger().info("Stopped");
  }

  /** The console serves the same routes, so beside it they get a port only on request. */
  private @Nullable HttpServer metricsServer(Plan plan, ServiceContext context) {
    boolean needed = !plan.runs(Part.CONSOLE) || settings().isGiven(ServiceSettings.METRICS_PORT);
    return needed ? HealthRoutes.serve(context) : null;
  }

  /** Tells the user, once: where the log goes to stderr, its line is enough. */
  private void note(String line) {
    logger().info(line);
    if (!logsToStderr() && !settings().get(GeneralSettings.VERBOSE)) {
      terminal().note(line);
    }
  }

  private boolean logsToStderr() {
    return settings().get(UpSettings.LOG_TO) == UpSettings.LogTarget.STDERR;
  }

  /** Not a constant: every command is constructed for --help, which should not start log4j. */
  private static Logger logger() {
    return LoggerFactory.getLogger(UpCommand.class);
  }
}

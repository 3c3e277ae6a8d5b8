package dev.qastream.cli;

import dev.qastream.cli.log.Logging;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.home.Endpoints;
import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.Settings;
import dev.qastream.support.terminal.Terminal;
import java.time.Clock;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A command. It declares only its own options: the settings' flags are added for it. */
public abstract class BaseCommand {
  private @Nullable Invocation invocation;
  private Settings settings = Settings.defaults();

  /**
   * Does the work and returns an {@link ExitCode}. A {@link UserError} among the causes of what it
   * throws is printed as one line.
   */
  protected abstract int run() throws Exception;

  /** By default, our own warnings go to stderr. */
  protected void startLogging() {
    Logging.forCommand(settings);
  }

  final int execute(Invocation invocation, Settings settings) throws Exception {
    this.invocation = invocation;
    this.settings = settings;
    startLogging();
    return run();
  }

  protected final Settings settings() {
    return settings;
  }

  protected final Terminal terminal() {
    return Objects.requireNonNull(invocation).terminal();
  }

  /**
   * Completes on Ctrl-C or SIGTERM. After this call the signal no longer ends the process: the
   * command must notice it and return.
   */
  protected final CompletableFuture<Void> stopRequested() {
    return Objects.requireNonNull(invocation).stop().listen();
  }

  /** A new context, which the caller closes. Checks nothing, so it also serves during an outage. */
  protected final ServiceContext context() {
    return new ServiceContext(settings, Clock.systemUTC());
  }

  /** Like {@link #context}, but fails at once when the home's own broker is not running. */
  protected final ServiceContext connect() {
    ServiceContext context = context();
    if (!settings.isGiven(ClusterSettings.KAFKA) && context.home().isStopped(Endpoints.KAFKA)) {
      throw context.home().notRunning(Endpoints.KAFKA);
    }
    return context;
  }

  /** Blocks until the user stops the command, or throws when one of the services gives up. */
  protected final void awaitStop(ServiceContext context) {
    CompletableFuture<UserError> failure = context.services().failure();
    CompletableFuture.anyOf(stopRequested(), failure).join();
    if (failure.isDone()) {
      throw failure.join();
    }
  }
}

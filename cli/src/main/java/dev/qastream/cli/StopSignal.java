package dev.qastream.cli;

import dev.qastream.support.ExitCode;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Ctrl-C and SIGTERM. They end the process at once, unless the command listens for them: then it
 * gets time to finish, and its own exit code counts.
 */
public final class StopSignal {
  private static final Duration GRACE = Duration.ofSeconds(45);

  private final CompletableFuture<Void> requested = new CompletableFuture<>();
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile boolean listening;

  static StopSignal ofThisProcess() {
    StopSignal signal = new StopSignal();
    Runtime.getRuntime().addShutdownHook(new Thread(signal::onShutdown, "shutdown"));
    return signal;
  }

  /** Completes when the user asks the command to stop. */
  public CompletableFuture<Void> listen() {
    listening = true;
    return requested;
  }

  public void request() {
    requested.complete(null);
  }

  void exit(int code) {
    exitCode.complete(code);
    System.exit(code);
  }

  private void onShutdown() {
    if (listening && !exitCode.isDone()) {
      request();
      int code =
          exitCode.completeOnTimeout(ExitCode.FAILED, GRACE.toSeconds(), TimeUnit.SECONDS).join();
      // Only halt can replace the signal's exit code once the JVM is shutting down.
      Runtime.getRuntime().halt(code);
    }
  }
}

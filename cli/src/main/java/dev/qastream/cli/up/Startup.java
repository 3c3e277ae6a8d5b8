package dev.qastream.cli.up;

import dev.qastream.schemas.RegistryUnavailableException;
import dev.qastream.support.Background;
import dev.qastream.support.Causes;
import dev.qastream.support.Health;
import dev.qastream.support.Service;
import dev.qastream.support.UserError;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.RetriableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The waits of a process that is starting. Each ends early when the user stops the process or a
 * service fails, and says what it waits for if that takes long. As a service, it keeps {@code
 * /health/ready} negative until the start is through. One thread does the waiting.
 */
final class Startup implements Service {
  static final String NAME = "startup";

  private static final Logger LOG = LoggerFactory.getLogger(Startup.class);
  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

  /** Unwinds a start that the user has stopped. */
  static final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final CompletableFuture<Void> stop;
  private final CompletableFuture<UserError> serviceFailure;
  private final Consumer<String> notes;
  private volatile Health health = Health.notReady("starting");

  Startup(
      CompletableFuture<Void> stop,
      CompletableFuture<UserError> serviceFailure,
      Consumer<String> notes) {
    this.stop = stop;
    this.serviceFailure = serviceFailure;
    this.notes = notes;
  }

  /** Waits for a task and throws what it threw. */
  void await(String what, Duration silence, CompletableFuture<?> task) {
    until(silence, () -> task.isDone() ? Optional.empty() : Optional.of(what), task);
    task.join();
  }

  /** Repeats a blocking call for as long as it fails because a server is away. */
  void retry(String what, Duration silence, Runnable call) {
    Duration untilNote = silence;
    while (true) {
      long began = System.nanoTime();
      try {
        await(what, untilNote, Background.run("startup", call));
        return;
      } catch (CompletionException e) {
        if (!isOutage(e)) {
          throw e;
        }
        LOG.debug("Still waiting for {}: {}", what, Causes.describe(e));
      }
      pause(RETRY_PAUSE, stop);
      untilNote = untilNote.minusNanos(System.nanoTime() - began);
    }
  }

  private static boolean isOutage(Throwable failure) {
    return Causes.find(failure, UserError.class).isEmpty()
        && (Causes.find(failure, RetriableException.class).isPresent()
            || Causes.find(failure, RegistryUnavailableException.class).isPresent());
  }

  /** Polls until nothing is awaited any more. */
  void until(Duration silence, Supplier<Optional<String>> awaited) {
    until(silence, awaited, stop);
  }

  private void until(
      Duration silence, Supplier<Optional<String>> awaited, CompletableFuture<?> wakeUp) {
    long began = System.nanoTime();
    for (Optional<String> what = awaited.get(); what.isPresent(); what = awaited.get()) {
      Health waiting = Health.notReady("waiting for " + what.get());
      if (System.nanoTime() - began >= silence.toNanos() && !waiting.equals(health)) {
        health = waiting;
        notes.accept(waiting.reason());
      }
      pause(POLL, wakeUp);
    }
  }

  /** Ends after this time, or sooner when woken. */
  void pause(Duration time, CompletableFuture<?> wakeUp) {
    CompletableFuture.anyOf(stop, serviceFailure, wakeUp)
        .completeOnTimeout(null, time.toMillis(), TimeUnit.MILLISECONDS)
        .exceptionally(failure -> null)
        .join();
    if (stop.isDone()) {
      throw new StoppedException();
    } else if (serviceFailure.isDone()) {
      throw serviceFailure.join();
    }
  }

  void finish() {
    health = new Health(true, "done");
  }

  @Override
  public Health health() {
    return health;
  }

  @Override
  public CompletableFuture<Throwable> failure() {
    return new CompletableFuture<>();
  }

  @Override
  public void close() {
    health = Health.notReady("stopping");
  }
}

package dev.qastream.console.lag;

import dev.qastream.support.Causes;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks one server in the background, so that one that hangs does not hold up the status. */
final class Probe<T> {
  private final String name;
  private final String title;
  private final Supplier<T> question;
  private final Executor executor;
  private final Duration patience;
  private CompletableFuture<T> pending =
      CompletableFuture.failedFuture(new IllegalStateException("not asked yet"));
  private long askedAt;

  /** Whether the server answered, and if so, what. */
  record Reply<T>(Status.Server server, @Nullable T value) {}

  /**
   * @param question throws an exception whose message says what is wrong with the server
   */
  Probe(String name, String title, Supplier<T> question, Executor executor, Duration patience) {
    this.name = name;
    this.title = title;
    this.question = question;
    this.executor = executor;
    this.patience = patience;
  }

  /** Does nothing while the last question is still open. */
  void ask() {
    if (pending.isDone()) {
      askedAt = System.nanoTime();
      pending = CompletableFuture.supplyAsync(question, executor);
    }
  }

  Reply<T> await() throws InterruptedException {
    try {
      long left = patience.toNanos() - (System.nanoTime() - askedAt);
      T value = pending.get(left, TimeUnit.NANOSECONDS);
      return new Reply<>(new Status.Server(name, true, null), value);
    } catch (TimeoutException e) {
      return down(title + " does not answer within " + patience.toSeconds() + " s");
    } catch (ExecutionException e) {
      String message = e.getCause() == null ? null : e.getCause().getMessage();
      return down(message == null ? Causes.describe(e) : message);
    }
  }

  private Reply<T> down(String reason) {
    return new Reply<>(new Status.Server(name, false, reason), null);
  }
}

package dev.qastream.indexer.bulk;

import dev.qastream.index.OpenSearchFailure;
import dev.qastream.schemas.RegistryRefusedException;
import dev.qastream.schemas.RegistryUnavailableException;
import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.RetriableException;

/** The one place that decides between waiting and stopping, and says why. Thread-safe. */
public final class Outages {
  private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

  /** A full queue clears within this many attempts, and is not worth a word. */
  private static final int QUIET_ATTEMPTS = 4;

  /** How a block's description names the one that OpenSearch sets at its flood-stage watermark. */
  private static final String DISK_BLOCK = "TOO_MANY_REQUESTS/12/";

  private final Consumer<String> listener;
  private final Map<Thread, String> reasons = new ConcurrentHashMap<>();
  private final LongAdder retries = new LongAdder();

  /**
   * @param listener hears, on the waiting thread, of each new reason to wait
   */
  public Outages(Consumer<String> listener) {
    this.listener = listener;
  }

  /** Why some thread is waiting now. */
  public Optional<String> reason() {
    return reasons.values().stream().sorted().findFirst();
  }

  public long retries() {
    return retries.sum();
  }

  public void outlast(Runnable attempt) {
    outlast(
        () -> {
          attempt.run();
          return true;
        });
  }

  /**
   * Repeats an attempt, without limit, while it fails for a reason that can pass.
   *
   * @throws UserError if a server refuses our credentials
   * @throws CancellationException if the thread is interrupted
   */
  public <T> T outlast(Supplier<T> attempt) {
    try {
      for (int failures = 0; ; failures++) {
        try {
          return attempt.get();
        } catch (RuntimeException e) {
          String reason = reasonToWait(e);
          retries.increment();
          if (failures >= QUIET_ATTEMPTS) {
            announce(reason);
          }
          pause(failures);
        }
      }
    } finally {
      reasons.remove(Thread.currentThread());
    }
  }

  private void announce(String reason) {
    boolean known = reasons.containsValue(reason);
    reasons.put(Thread.currentThread(), reason);
    if (!known) {
      listener.accept(reason);
    }
  }

  private static String reasonToWait(RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof OpenSearchFailure search) {
      if (search.isPermanent()) {
        throw UserError.failed(message, failure);
      }
      return explain(search, message);
    }
    if (failure instanceof RegistryRefusedException) {
      throw UserError.failed(message, failure);
    }
    if (failure instanceof RegistryUnavailableException) {
      return message;
    }
    if (failure instanceof RetriableException) {
      return "Kafka does not answer (" + Causes.describe(failure) + ")";
    }
    throw failure;
  }

  private static String explain(OpenSearchFailure failure, String message) {
    if (failure.isMissingIndex()) {
      return "an alias is missing; put it back, or run `qastream reindex`: " + message;
    }
    if (failure.type().equals("cluster_block_exception")) {
      return message.contains(DISK_BLOCK)
          ? "OpenSearch refuses writes because its disk is full: " + message
          : "OpenSearch refuses writes because of a block: " + message;
    }
    return failure.status() == 429 ? "OpenSearch is overloaded: " + message : message;
  }

  private static void pause(int failures) {
    try {
      long doubled = FIRST_PAUSE.toMillis() << Math.min(failures, 16);
      Thread.sleep(Math.min(doubled, LONGEST_PAUSE.toMillis()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting out an outage");
    }
  }
}

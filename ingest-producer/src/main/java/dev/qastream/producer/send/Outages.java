package dev.qastream.producer.send;

import dev.qastream.schemas.RegistryUnavailableException;
import dev.qastream.support.Causes;
import dev.qastream.support.Health;
import dev.qastream.support.UserError;
import dev.qastream.support.kafka.KafkaFailures;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.jspecify.annotations.Nullable;

/** The one place where the producer decides between waiting and giving up. Thread-safe. */
public final class Outages {
  private static final Duration BETWEEN_TRIES = Duration.ofMillis(500);

  private final Consumer<String> notes;
  private final AtomicReference<@Nullable String> current = new AtomicReference<>();

  Outages(Consumer<String> notes) {
    this.notes = notes;
  }

  /** Sleeps. An interrupt is thrown as Kafka's clients throw it, so callers have one to expect. */
  public static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    }
  }

  /** Repeats the call until Kafka and the registry answer, saying once what it waits for. */
  public <T> T outlast(Supplier<T> call) {
    while (true) {
      try {
        T result = call.get();
        current.set(null);
        return result;
      } catch (KafkaException e) {
        throwIfPermanent(e);
        report("Kafka", e);
      } catch (RegistryUnavailableException e) {
        report("the schema registry", e);
      }
      pause(BETWEEN_TRIES);
    }
  }

  public Health health() {
    String outage = current.get();
    return outage == null ? Health.ok() : Health.notReady(outage);
  }

  static void throwIfPermanent(KafkaException failure) {
    if (failure instanceof InterruptException || failure instanceof SerializationException) {
      throw failure;
    }
    Optional<UserError> denied = KafkaFailures.permanent(failure);
    if (denied.isPresent()) {
      throw denied.get();
    }
    if (Causes.find(failure, RecordTooLargeException.class).isPresent()
        || Causes.find(failure, InvalidRecordException.class).isPresent()
        || Causes.find(failure, UnsupportedVersionException.class).isPresent()) {
      throw UserError.failed("Kafka refused a chunk: " + Causes.describe(failure), failure);
    }
  }

  private void report(String server, RuntimeException failure) {
    String outage = "waiting for " + server + ": " + Causes.describe(failure);
    if (current.getAndSet(outage) == null) {
      notes.accept(outage);
    }
  }
}

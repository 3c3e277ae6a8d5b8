package dev.qastream.processor;

import dev.qastream.schemas.RegistryUnavailableException;
import dev.qastream.schemas.SchemaRegistry;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Waits out a registry's outage, so that no record is given up on because of one. */
final class PatientRegistry implements SchemaRegistry, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PatientRegistry.class);
  private static final Duration PAUSE = Duration.ofMillis(500);

  private final SchemaRegistry registry;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile @Nullable String outage;

  PatientRegistry(SchemaRegistry registry) {
    this.registry = registry;
  }

  @Override
  public int register(String subject, Schema schema) {
    return patiently(() -> registry.register(subject, schema));
  }

  @Override
  public Optional<Schema> find(int id) {
    return patiently(() -> registry.find(id));
  }

  /** What a call is waiting for now. */
  Optional<String> outage() {
    return Optional.ofNullable(outage);
  }

  private <T> T patiently(Supplier<T> call) {
    for (boolean waited = false; ; waited = true) {
      try {
        T result = call.get();
        if (waited) {
          outage = null;
          LOG.info("The schema registry answers again");
        }
        return result;
      } catch (RegistryUnavailableException e) {
        if (!waited) {
          LOG.warn("Waiting for the schema registry: {}", e.getMessage());
        }
        outage = e.getMessage();
        if (isClosedAfterPause()) {
          throw e;
        }
      }
    }
  }

  private boolean isClosedAfterPause() {
    try {
      return closed.await(PAUSE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /** Makes the calls that wait give up. */
  @Override
  public void close() {
    closed.countDown();
  }
}

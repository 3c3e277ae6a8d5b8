package dev.qastream.support.kafka;

import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.SslAuthenticationException;

/** Tells the Kafka failures that only the operator can mend from those that pass. */
public final class KafkaFailures {
  private static final String CHECK = "; check --kafka-config and --kafka-property";

  private KafkaFailures() {}

  /** The error to stop with, when waiting cannot help: wrong credentials, rights or properties. */
  public static Optional<UserError> permanent(Throwable failure) {
    return explain(failure, SslAuthenticationException.class, "the TLS handshake with Kafka failed")
        .or(() -> explain(failure, AuthenticationException.class, "Kafka refused the credentials"))
        .or(() -> explain(failure, AuthorizationException.class, "Kafka denied this user access"))
        .or(() -> explain(failure, ConfigException.class, "a Kafka client property is wrong"));
  }

  /** Waits for an admin call, and throws its own exception rather than a wrapper. */
  public static <T> T await(KafkaFuture<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
    }
  }

  private static Optional<UserError> explain(
      Throwable failure, Class<? extends Throwable> type, String what) {
    return Causes.find(failure, type)
        .map(
            cause -> UserError.failed(what + " (" + Causes.describe(cause) + ")" + CHECK, failure));
  }
}

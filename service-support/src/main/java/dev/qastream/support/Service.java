package dev.qastream.support;

import java.util.concurrent.CompletableFuture;

/** Something that runs in the background from the return of its factory method until closed. */
public interface Service extends AutoCloseable {
  /** Called from any thread, for each health request; must not block. */
  Health health();

  /**
   * Completes, normally and with the cause, when the service has given up for good; the process
   * then stops. An outage is no such failure: a service waits it out and says so in its health.
   */
  CompletableFuture<Throwable> failure();

  /** Finishes or abandons the work in hand and returns within seconds, also during an outage. */
  @Override
  void close();
}

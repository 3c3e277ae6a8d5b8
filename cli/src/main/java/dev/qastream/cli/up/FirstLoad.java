package dev.qastream.cli.up;

import dev.qastream.support.ServiceContext;
import dev.qastream.support.drain.Drain;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the files that were there at the start until search finds them, or until closed. */
final class FirstLoad implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(FirstLoad.class);

  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private final Thread thread;

  FirstLoad(ServiceContext context, CompletableFuture<Void> sent) {
    thread = new Thread(() -> follow(context, sent), "first-load");
    thread.setDaemon(true);
    thread.start();
  }

  private void follow(ServiceContext context, CompletableFuture<Void> sent) {
    try (Drain drain = new Drain(context)) {
      sent.get();
      drain.await(LOG::debug);
    } catch (InterruptedException | ExecutionException | RuntimeException e) {
      // The load itself goes on, and its services report their own faults.
      LOG.debug("No longer following the first load", e);
    } finally {
      ended.complete(null);
    }
  }

  CompletableFuture<Void> ended() {
    return ended;
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}

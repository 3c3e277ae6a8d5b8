package dev.qastream.indexer;

import dev.qastream.indexer.sink.Indexer;
import dev.qastream.support.Background;
import dev.qastream.support.Health;
import dev.qastream.support.Service;
import dev.qastream.support.ServiceContext;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Keeps the search indexes in step with the event topics. */
public final class IndexerService implements Service {
  private static final int STOP_SECONDS = 10;

  private final Indexer indexer;
  private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
  private final CompletableFuture<Void> stopped;

  private IndexerService(Indexer indexer) {
    this.indexer = indexer;
    this.stopped = Background.run("indexer", this::run);
  }

  /** Returns at once; the service is ready when the indexes exist. */
  public static IndexerService start(ServiceContext context) {
    return new IndexerService(new Indexer(context));
  }

  private void run() {
    try (indexer) {
      indexer.run();
    } catch (RuntimeException | Error e) {
      failure.complete(e);
    }
  }

  @Override
  public Health health() {
    return stopped.isDone() ? Health.notReady("stopped") : indexer.health();
  }

  @Override
  public CompletableFuture<Throwable> failure() {
    return failure;
  }

  @Override
  public void close() {
    if (!stopped.isDone()) {
      indexer.stop();
      stopped.copy().completeOnTimeout(null, STOP_SECONDS, TimeUnit.SECONDS).join();
    }
  }
}

package dev.qastream.indexer.event;

import dev.qastream.indexer.DaemonThreads;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Writes batches on several threads, so that one is being encoded while another is in flight. For
 * one submitting thread.
 */
public final class WriteQueue implements AutoCloseable {
  private final int threads;
  private final Consumer<List<ConsumerRecord<String, byte[]>>> write;
  private final ExecutorService executor;
  private final Deque<CompletableFuture<Void>> unfinished = new ArrayDeque<>();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();

  /**
   * @param write blocks until a batch is written
   */
  public WriteQueue(int threads, Consumer<List<ConsumerRecord<String, byte[]>>> write) {
    this.threads = threads;
    this.write = write;
    executor = Executors.newFixedThreadPool(threads, new DaemonThreads("indexer-write"));
  }

  /** Never blocks. The future completes once this batch and all before it are written. */
  public CompletableFuture<Void> submit(List<ConsumerRecord<String, byte[]>> records) {
    CompletableFuture<Void> earlier = all();
    CompletableFuture<Void> written;
    if (records.isEmpty()) {
      return earlier;
    } else if (records.stream().anyMatch(record -> record.value() == null)) {
      // A deletion must not overtake a write that has looked for deletions and is on its way.
      written = earlier.thenRunAsync(() -> write.accept(records), executor);
    } else {
      written = CompletableFuture.runAsync(() -> write.accept(records), executor);
    }
    unfinished.add(CompletableFuture.allOf(earlier, written));
    return all();
  }

  private CompletableFuture<Void> all() {
    return unfinished.isEmpty() ? CompletableFuture.completedFuture(null) : unfinished.getLast();
  }

  /** Whether a batch would start at once. Throws the failure of a batch. */
  public boolean hasIdleThread() {
    return size() < threads;
  }

  /** Whether a batch may be submitted: one more than there are threads keeps them all busy. */
  public boolean hasRoom() {
    return size() <= threads;
  }

  /** Blocks until {@link #hasRoom}. */
  public void awaitRoom() {
    while (!hasRoom()) {
      CompletableFuture.anyOf(closed, unfinished.getFirst()).join();
    }
  }

  /** Blocks until everything is written. Throws the failure of a batch, and once closed. */
  public void awaitAll() {
    CompletableFuture.anyOf(closed, all()).join();
  }

  private int size() {
    while (!unfinished.isEmpty() && unfinished.getFirst().isDone()) {
      unfinished.removeFirst().join();
    }
    return unfinished.size();
  }

  /** Abandons what is not written yet. From any thread. */
  @Override
  public void close() {
    closed.cancel(false);
    executor.shutdownNow();
  }
}

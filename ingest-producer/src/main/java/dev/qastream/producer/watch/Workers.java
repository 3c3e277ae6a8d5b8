package dev.qastream.producer.watch;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * The threads of a watch. Files are loaded in lanes by size, so none waits behind a far larger one.
 * Every thread blocks while it has nothing to do. Thread-safe.
 */
final class Workers implements AutoCloseable {
  private static final long SMALL_BYTES = 1 << 20;
  private static final long MEDIUM_BYTES = 16 << 20;
  private static final Duration STOP_TIME = Duration.ofSeconds(3);

  /** Work that ends when its thread is interrupted. */
  interface Task {
    void run() throws InterruptedException;
  }

  private record Job(boolean backlog, long number, Task task) {}

  private final Consumer<Throwable> failure;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final ScheduledExecutorService timer =
      new ScheduledThreadPoolExecutor(
          1, task -> daemon("timer", task), new ThreadPoolExecutor.DiscardPolicy());
  private final AtomicLong jobs = new AtomicLong();
  private final BlockingQueue<Job> small;
  private final BlockingQueue<Job> medium;
  private final BlockingQueue<Job> large;
  private volatile boolean closed;

  /**
   * @param failure is told of whatever a task throws before the close
   */
  Workers(Consumer<Throwable> failure) {
    this.failure = failure;
    small = lane("small-files", 2);
    medium = lane("medium-files", 1);
    large = lane("large-files", 1);
  }

  /** Runs a task on a thread of its own. */
  void start(String name, Task task) {
    Thread thread = daemon(name, () -> guard(task));
    threads.add(thread);
    thread.start();
  }

  /** Runs a task that does not block, after a delay. */
  @SuppressWarnings("FutureReturnValueIgnored") // The guard reports failures.
  void after(Duration delay, Task task) {
    timer.schedule(() -> guard(task), delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  /**
   * @param backlog whether the file was there at the start, and so gives way to new ones
   */
  void load(long bytes, boolean backlog, Task task) {
    BlockingQueue<Job> lane = bytes <= SMALL_BYTES ? small : bytes <= MEDIUM_BYTES ? medium : large;
    lane.add(new Job(backlog, jobs.incrementAndGet(), task));
  }

  private BlockingQueue<Job> lane(String name, int threadCount) {
    BlockingQueue<Job> lane =
        new PriorityBlockingQueue<>(
            16, Comparator.comparing(Job::backlog).thenComparingLong(Job::number));
    for (int i = 1; i <= threadCount; i++) {
      start(
          name + "-" + i,
          () -> {
            while (!closed) {
              lane.take().task().run();
            }
          });
    }
    return lane;
  }

  private void guard(Task task) {
    try {
      task.run();
    } catch (InterruptedException | RuntimeException | Error e) {
      if (!closed) {
        failure.accept(e);
      }
    }
  }

  private static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, "producer-" + name);
    thread.setDaemon(true);
    return thread;
  }

  /** What a load had not committed is read again by the next producer. */
  @Override
  public void close() {
    closed = true;
    timer.shutdownNow();
    threads.forEach(Thread::interrupt);
    long deadline = System.nanoTime() + STOP_TIME.toNanos();
    try {
      for (Thread thread : threads) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

package dev.qastream.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Runs one blocking task on a named daemon thread of its own. */
public final class Background {
  private Background() {}

  public static CompletableFuture<Void> run(String name, Runnable task) {
    return CompletableFuture.runAsync(task, thread(name));
  }

  public static <T> CompletableFuture<T> supply(String name, Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, thread(name));
  }

  private static Executor thread(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      thread.start();
    };
  }
}

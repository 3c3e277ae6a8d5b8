package dev.qastream.cli.parse;

import dev.qastream.formats.Slice;
import dev.qastream.formats.input.SliceReader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the next slice on another thread while the caller parses this one. Unpacking an archive or
 * dividing plain text costs about as much as all that follows.
 */
final class ReadAhead {
  private final SliceReader slices;
  private CompletableFuture<@Nullable Slice> coming;

  /** The caller must leave the reader alone until {@link #next} has returned null. */
  ReadAhead(SliceReader slices) {
    this.slices = slices;
    coming = fetch();
  }

  /** The next slice, or null after the last. */
  @Nullable Slice next() {
    Slice slice;
    try {
      slice = coming.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    if (slice != null) {
      coming = fetch();
    }
    return slice;
  }

  /** A daemon thread, so that a read that blocks cannot keep an abandoned command alive. */
  private CompletableFuture<@Nullable Slice> fetch() {
    return CompletableFuture.<@Nullable Slice>supplyAsync(
        () -> slices.next(false),
        task -> {
          Thread thread = new Thread(task, "read-ahead");
          thread.setDaemon(true);
          thread.start();
        });
  }
}

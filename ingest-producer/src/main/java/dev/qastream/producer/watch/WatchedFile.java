package dev.qastream.producer.watch;

import dev.qastream.producer.files.InputFiles;
import dev.qastream.producer.files.Snapshot;
import dev.qastream.producer.load.Growth;
import dev.qastream.producer.load.Loaded;
import dev.qastream.producer.load.Loader;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides when one file is loaded, and what is expected of its end. A new file is taken to be
 * whole, so it does not wait. Once it has been seen to grow, its end waits for a quiet period.
 * Thread-safe; at most one look or load is under way.
 */
final class WatchedFile {
  /** Long enough for a small copy to finish, and for a large one to show that it has not. */
  private static final Duration SETTLING = Duration.ofMillis(30);

  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

  /** Each load hashes the whole file, so a growing one rests a millisecond for so many bytes. */
  private static final long BYTES_PER_REST_MILLI = 200_000;

  /** What the files of one watch share. */
  record Shared(
      Loader loader, Workers workers, Clock clock, Duration quiet, Consumer<Loaded> reports) {}

  private final Path path;
  private final Shared shared;
  private final CompletableFuture<Void> firstLoad = new CompletableFuture<>();
  private FileStamp stamp;
  private boolean backlog;
  private boolean busy;
  private boolean changed;
  private boolean growing;
  private Instant changedAt = Instant.EPOCH;
  private Instant restUntil = Instant.EPOCH;

  /** A result with problems, which are not worth a word if the file turns out to be growing. */
  private @Nullable Loaded withheld;

  private Loaded reported = Loaded.NOTHING;

  WatchedFile(Path path, FileStamp stamp, boolean backlog, Shared shared) {
    this.path = path;
    this.stamp = stamp;
    this.backlog = backlog;
    this.shared = shared;
  }

  /** Completes once the file has been loaded as it was found, or has gone. */
  CompletableFuture<Void> firstLoad() {
    return firstLoad;
  }

  synchronized boolean isBusy() {
    return busy;
  }

  /**
   * @param signalled whether to load it even if the stamp is the same, as coarse dates can leave it
   */
  synchronized void notice(FileStamp now, boolean signalled) {
    changed |= signalled;
    observe(now);
    if (changed && !busy) {
      busy = true;
      boolean fresh = now.modified().plus(SETTLING).isAfter(shared.clock().instant());
      shared.workers().after(fresh ? SETTLING : Duration.ZERO, this::look);
    }
  }

  private void observe(FileStamp now) {
    if (!now.equals(stamp)) {
      // An empty file that is filled at one go has not grown, as far as its reader can tell.
      growing = now.grewFrom(stamp) && stamp.size() > 0;
      changed = true;
      changedAt = shared.clock().instant();
      stamp = now;
    }
  }

  private synchronized void look() {
    FileStamp now = FileStamp.of(path).orElse(null);
    if (now != null) {
      observe(now);
    }
    Instant time = shared.clock().instant();
    boolean quiet = !changedAt.plus(shared.quiet()).isAfter(time);
    if (now == null) {
      rest();
    } else if (growing ? quiet || (changed && !restUntil.isAfter(time)) : changed) {
      growing &= !quiet;
      shared.workers().load(now.size(), backlog, this::load);
    } else if (growing || (withheld != null && !quiet)) {
      shared.workers().after(BETWEEN_LOOKS, this::look);
    } else {
      rest();
    }
  }

  private void load() {
    Growth growth = begin();
    Loaded loaded;
    try (Snapshot file = new Snapshot(path)) {
      loaded = shared.loader().load(file, growth);
    } catch (NoSuchFileException e) {
      loaded = Loaded.NOTHING;
    } catch (IOException e) {
      loaded = Loaded.refused(InputFiles.describe(path, e));
    }
    end(loaded, growth);
  }

  private synchronized Growth begin() {
    FileStamp.of(path).ifPresent(this::observe);
    changed = false;
    backlog = false;
    withheld = null;
    return growing ? Growth.LIKELY : Growth.POSSIBLE;
  }

  private synchronized void end(Loaded loaded, Growth growth) {
    Instant now = shared.clock().instant();
    restUntil = now.plus(BETWEEN_LOOKS).plusMillis(stamp.size() / BYTES_PER_REST_MILLI);
    if (!loaded.hasProblems()) {
      report(loaded);
    } else if (growth == Growth.POSSIBLE) {
      withheld = loaded;
      boolean fresh = stamp.modified().plus(shared.quiet()).isAfter(now);
      changedAt = fresh ? now : changedAt;
    }
    firstLoad.complete(null);
    look();
  }

  private void rest() {
    if (withheld != null) {
      report(withheld);
    }
    withheld = null;
    growing = false;
    busy = false;
    firstLoad.complete(null);
  }

  private void report(Loaded loaded) {
    Loaded news = loaded.newsSince(reported);
    if (!news.isEmpty()) {
      reported = loaded;
      shared.reports().accept(news);
    }
  }
}

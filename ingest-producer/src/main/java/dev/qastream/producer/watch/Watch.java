package dev.qastream.producer.watch;

import dev.qastream.producer.IngestListener;
import dev.qastream.producer.IngestSettings;
import dev.qastream.producer.files.InputFiles;
import dev.qastream.producer.load.LoadOptions;
import dev.qastream.producer.load.Loader;
import dev.qastream.producer.send.Pipeline;
import dev.qastream.support.UserError;
import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Loads the files below some paths as they appear and change, until it is closed. */
public final class Watch implements AutoCloseable {
  /** Scans of a huge folder are spread out until they take one part in so many of the time. */
  private static final int SCAN_DUTY = 100;

  private final Pipeline pipeline;
  private final Duration scanInterval;
  private final FolderEvents events;
  private final Workers workers;
  private final Reporter reporter;
  private final WatchedFile.Shared shared;
  private final Map<Path, WatchedFile> files = new ConcurrentHashMap<>();
  private final Semaphore scanWanted = new Semaphore(0);
  private final CompletableFuture<Void> firstPass = new CompletableFuture<>();

  /**
   * @param failure is told when the watch cannot go on
   */
  public Watch(
      Pipeline pipeline, List<Path> roots, IngestListener listener, Consumer<Throwable> failure) {
    Settings settings = pipeline.context().settings();
    var loader = new Loader(pipeline, LoadOptions.of(settings, false), listener.progress());
    this.pipeline = pipeline;
    scanInterval = settings.get(IngestSettings.SCAN_INTERVAL);
    try {
      var inputs = new InputFiles(settings.get(GeneralSettings.HOME));
      events = new FolderEvents(roots, inputs, pipeline::note);
    } catch (IOException e) {
      throw UserError.failed("cannot watch folders: " + e.getMessage(), e);
    }
    workers = new Workers(failure);
    reporter = new Reporter(pipeline, listener);
    shared =
        new WatchedFile.Shared(
            loader,
            workers,
            pipeline.context().clock(),
            settings.get(IngestSettings.QUIET_PERIOD),
            reporter::add);
  }

  public void start() {
    workers.start("receipts", reporter::run);
    workers.start("scans", this::keepScanning);
    workers.start(
        "events", () -> events.follow(file -> notice(file, true, false), scanWanted::release));
  }

  /** Completes when the files that were there at the start have been sent. */
  public CompletableFuture<Void> firstPass() {
    return firstPass;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback only completes another future.
  private void keepScanning() throws InterruptedException {
    pipeline.warmUp();
    scan(true);
    CompletableFuture.allOf(
            files.values().stream()
                .map(WatchedFile::firstLoad)
                .toArray(CompletableFuture<?>[]::new))
        .thenRun(() -> firstPass.complete(null));
    long pause = scanInterval.toNanos();
    while (true) {
      if (scanWanted.tryAcquire(pause, TimeUnit.NANOSECONDS)) {
        scanWanted.drainPermits();
      }
      long began = System.nanoTime();
      scan(false);
      long spread = Math.min(SCAN_DUTY * (System.nanoTime() - began), 12 * scanInterval.toNanos());
      pause = Math.max(scanInterval.toNanos(), spread);
    }
  }

  private void scan(boolean first) {
    Set<Path> gone = new HashSet<>(files.keySet());
    for (Path file : events.scan()) {
      gone.remove(file);
      notice(file, false, first);
    }
    gone.forEach(file -> files.computeIfPresent(file, (path, was) -> was.isBusy() ? was : null));
  }

  private void notice(Path file, boolean signalled, boolean backlog) {
    FileStamp stamp = FileStamp.of(file).orElse(null);
    if (stamp == null || InputFiles.isDownloading(file)) {
      return;
    }
    files.compute(
        file,
        (path, known) -> {
          WatchedFile watched =
              known != null ? known : new WatchedFile(path, stamp, backlog, shared);
          watched.notice(stamp, signalled || known == null);
          return watched;
        });
  }

  @Override
  public void close() {
    workers.close();
    try {
      events.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

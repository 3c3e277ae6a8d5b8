package dev.qastream.support.home;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** An exclusive lock on a file, which the operating system frees however the process ends. */
public final class Claim implements AutoCloseable {
  /**
   * Closing any channel on a file drops all of the process's POSIX locks on it, so a file that is
   * held here must not be opened a second time.
   */
  private static final Set<Path> HELD_BY_THIS_PROCESS = ConcurrentHashMap.newKeySet();

  private static final Duration RETRY_PAUSE = Duration.ofMillis(20);

  private final Path file;
  private final FileChannel channel;

  private Claim(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Empty when another holder keeps the file for longer than {@code patience}. */
  static Optional<Claim> take(Path folder, String name, Duration patience) throws IOException {
    Path file = Files.createDirectories(folder).toRealPath().resolve(name);
    long start = System.nanoTime();
    Optional<Claim> claim = attempt(file);
    while (claim.isEmpty() && System.nanoTime() - start < patience.toNanos()) {
      LockSupport.parkNanos(RETRY_PAUSE.toNanos());
      claim = attempt(file);
    }
    return claim;
  }

  private static Optional<Claim> attempt(Path file) throws IOException {
    if (!HELD_BY_THIS_PROCESS.add(file)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock() != null;
      return locked ? Optional.of(new Claim(file, channel)) : Optional.empty();
    } finally {
      if (!locked) {
        if (channel != null) {
          channel.close();
        }
        HELD_BY_THIS_PROCESS.remove(file);
      }
    }
  }

  @Override
  public synchronized void close() {
    if (!channel.isOpen()) {
      return;
    }
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD_BY_THIS_PROCESS.remove(file);
    }
  }
}

package dev.qastream.embedded;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks Linux to let each thread run longer before the next one has its turn. With servers and
 * services in one process, a load has more busy threads than cores, and each switch costs a thread
 * its processor caches. Kernels before 6.12 ignore the request.
 */
public final class TimeSlices {
  private static final Logger LOG = LoggerFactory.getLogger(TimeSlices.class);

  /** Longer ones make a load no faster, and a search during it slower. */
  private static final Duration SLICE = Duration.ofMillis(20);

  /** By architecture. The C library has names for these calls only from glibc 2.41 on. */
  private static final Map<String, Calls> CALLS =
      Map.of("x86-64", new Calls(315, 314), "aarch64", new Calls(275, 274));

  // The layout of struct sched_attr.
  private static final long SIZE = 48;
  private static final long POLICY_OFFSET = 4;
  private static final long RUNTIME_OFFSET = 24;
  private static final int SCHED_BATCH = 3;

  private record Calls(long getAttributes, long setAttributes) {}

  private TimeSlices() {}

  /**
   * Does so for every thread that is a batch job, which the start script sees to, and so for those
   * that they start. Where that is not possible, it does nothing.
   *
   * @param scratch where JNA unpacks its library for a moment, in place of the user's cache folder
   */
  public static void lengthen(Path scratch) {
    System.getProperties().putIfAbsent("jna.tmpdir", scratch.toString());
    Calls calls = CALLS.get(Platform.ARCH);
    if (!Platform.isLinux() || calls == null) {
      return;
    }
    try (DirectoryStream<Path> threads = Files.newDirectoryStream(Path.of("/proc/self/task"))) {
      for (Path thread : threads) {
        lengthen(Long.parseLong(thread.getFileName().toString()), calls);
      }
    } catch (IOException | LinkageError e) {
      LOG.debug("The threads keep the system's time slice", e);
    }
  }

  /** Writes back what it read, so that a niceness that the user chose stays. */
  private static void lengthen(long thread, Calls calls) {
    Function syscall = Function.getFunction(Platform.C_LIBRARY_NAME, "syscall");
    try (Memory attributes = new Memory(SIZE)) {
      long failed =
          syscall.invokeLong(new Object[] {calls.getAttributes(), thread, attributes, SIZE, 0L});
      if (failed == 0 && attributes.getInt(POLICY_OFFSET) == SCHED_BATCH) {
        attributes.setLong(RUNTIME_OFFSET, SLICE.toNanos());
        syscall.invokeLong(new Object[] {calls.setAttributes(), thread, attributes, 0L});
      }
    }
  }
}

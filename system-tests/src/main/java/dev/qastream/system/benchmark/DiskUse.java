package dev.qastream.system.benchmark;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The bytes that a home holds, by store. */
final class DiskUse {
  /** The first pattern that is found in a file's path gives its store. */
  private static final List<Map.Entry<String, Pattern>> STORES =
      List.of(
          Map.entry("index's translog (passing)", Pattern.compile("/opensearch/.*/translog/")),
          Map.entry("index", Pattern.compile("/opensearch/")),
          Map.entry("state stores", Pattern.compile("/rocksdb/")),
          Map.entry("changelogs", Pattern.compile("-changelog-\\d+/.*\\.log$")),
          Map.entry("pairs topic", Pattern.compile("\\.pairs-\\d+/.*\\.log$")),
          Map.entry("post topics", Pattern.compile("\\.(questions|answers)-\\d+/.*\\.log$")),
          Map.entry(
              "chunks, internal topics (passing)",
              Pattern.compile("(\\.chunks|-repartition)-\\d+/.*\\.log$")));

  private DiskUse() {}

  static Map<String, Long> of(Path home) {
    Map<String, Long> bytes = new TreeMap<>();
    add(home.toFile(), home.toString().length(), bytes);
    return bytes;
  }

  /** Unlike a walk with NIO, this does not fail when a server deletes a file meanwhile. */
  private static void add(File file, int homeLength, Map<String, Long> bytes) {
    File[] children = file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(child -> add(child, homeLength, bytes));
      return;
    }
    String path = file.getPath().substring(homeLength);
    STORES.stream()
        .filter(store -> store.getValue().matcher(path).find())
        .findFirst()
        .ifPresent(store -> bytes.merge(store.getKey(), file.length(), Long::sum));
  }
}

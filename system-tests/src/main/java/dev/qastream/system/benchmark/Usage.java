package dev.qastream.system.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What Linux says of a process's memory, and of its threads' CPU by the part that they serve. */
final class Usage {
  private static final Pattern JAVA_THREAD =
      Pattern.compile("^\"(.*)\" .* nid=(\\w+)", Pattern.MULTILINE);
  private static final String REST = "other";

  /** The first pattern that is found in a thread's name gives its part. */
  private static final List<Map.Entry<String, Pattern>> PARTS =
      List.of(
          Map.entry("JIT compiler", Pattern.compile("CompilerThre")),
          Map.entry("garbage collector", Pattern.compile("^(GC Thread|G1 |VM Thread)")),
          Map.entry("OpenSearch", Pattern.compile("^opensearch|Lucene")),
          Map.entry("processor", Pattern.compile("processor|^rocksdb|StreamThread")),
          Map.entry("indexer", Pattern.compile("indexer|^httpclient")),
          Map.entry(
              "Kafka", Pattern.compile("^(data-plane|kafka-(sch|log|\\d)|group-coord|Txn|Exp)")));

  private final ProcessHandle process;

  Usage(Process process) {
    this.process = process.toHandle();
  }

  /** Zero once the process has ended. */
  double cpuSeconds() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
  }

  /** Resident memory now; zero once the process has ended. */
  long residentBytes() {
    return statusBytes("VmRSS");
  }

  /** The part of that which is mapped files: the system takes it back when it needs room. */
  long mappedBytes() {
    return statusBytes("RssFile");
  }

  private long statusBytes(String name) {
    Matcher size = Pattern.compile(name + ":\\s+(\\d+) kB").matcher(read(proc().resolve("status")));
    return size.find() ? Long.parseLong(size.group(1)) << 10 : 0;
  }

  /** The CPU seconds of each living thread, by its id. */
  Map<Long, Double> threadSeconds() throws IOException {
    Map<Long, Double> seconds = new HashMap<>();
    try (Stream<Path> threads = Files.list(proc().resolve("task"))) {
      for (Path thread : threads.toList()) {
        String stat = read(thread.resolve("stat"));
        if (!stat.isEmpty()) {
          String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ");
          double ticks = Long.parseLong(fields[11]) + Long.parseLong(fields[12]);
          seconds.put(Long.valueOf(thread.getFileName().toString()), ticks / 100);
        }
      }
    }
    return seconds;
  }

  /**
   * CPU seconds by part since two earlier readings. Threads that have ended count as other.
   *
   * @param threadsBefore from {@link #threadSeconds}
   * @param totalBefore from {@link #cpuSeconds}
   */
  Map<String, Double> byPart(Map<Long, Double> threadsBefore, double totalBefore)
      throws IOException {
    Map<Long, Double> now = threadSeconds();
    double total = cpuSeconds() - totalBefore;
    Map<Long, String> names = javaThreadNames();
    Map<String, Double> parts = new TreeMap<>();
    now.forEach(
        (id, seconds) -> {
          String name = names.getOrDefault(id, read(proc().resolve("task/" + id + "/comm")));
          parts.merge(partOf(name), seconds - threadsBefore.getOrDefault(id, 0.0), Double::sum);
        });
    parts.remove(REST);
    parts.put(REST, total - parts.values().stream().mapToDouble(Double::doubleValue).sum());
    return parts;
  }

  private static String partOf(String thread) {
    return PARTS.stream()
        .filter(part -> part.getValue().matcher(thread).find())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(REST);
  }

  /** Linux keeps only 15 characters of a name. */
  private Map<Long, String> javaThreadNames() throws IOException {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    Process dump = new ProcessBuilder(jcmd.toString(), "" + process.pid(), "Thread.print").start();
    Map<Long, String> names = new HashMap<>();
    JAVA_THREAD
        .matcher(new String(dump.getInputStream().readAllBytes(), UTF_8))
        .results()
        .forEach(thread -> names.put(Long.decode(thread.group(2)), thread.group(1)));
    return names;
  }

  private Path proc() {
    return Path.of("/proc", "" + process.pid());
  }

  /** Empty for a thread or process that has just ended. */
  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException ended) {
      return "";
    }
  }
}

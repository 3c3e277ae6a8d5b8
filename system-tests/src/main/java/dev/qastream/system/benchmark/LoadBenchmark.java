package dev.qastream.system.benchmark;

import static dev.qastream.system.benchmark.Benchmark.print;

import dev.qastream.support.home.Endpoints;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "load",
    description = "Loads a dump, then the same with 1%% of its posts changed; measures the limit.")
final class LoadBenchmark implements Callable<Integer> {
  private static final String SITE = "benchmark.example";
  private static final double MB = 1 << 20;

  @Mixin private RunOptions options = new RunOptions();

  @Option(
      names = "--beside",
      paramLabel = "COMMAND",
      description =
          "Another loader, as a shell command that is run on the same OpenSearch with the dump in"
              + " $1 and the port in $2.")
  private List<String> others = List.of();

  @Option(names = "--first-only", description = "Stop after the first load.")
  private boolean firstOnly;

  @Override
  public Integer call() throws Exception {
    try (Deployment deployment = options.deploy()) {
      Path dump = options.dump(deployment);
      print("cores, Java", "%d, %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
      print("ready after", "%.1f s", deployment.secondsToReady());
      Load first = Load.run(deployment, dump, SITE);
      report("first load", first);
      reportMemory(first);
      reportDisk(deployment, (double) Files.size(dump), first.posts());
      if (!firstOnly) {
        compare(deployment, dump, first);
      }
    }
    return 0;
  }

  private void compare(Deployment deployment, Path dump, Load first) throws Exception {
    Path changed = deployment.folder().resolve("Changed.xml");
    Corpus.changeOnePercent(dump, changed);
    Load again = Load.run(deployment, changed, SITE);
    report("again, %,d posts changed".formatted(again.receipt().path("updated").asLong()), again);
    print("  against the first load", "%.1f x", again.rate() / first.rate());

    double limit = new BulkLimit(deployment).measure();
    print("limit: prepared bulks", "%,.0f posts/s", limit);
    print("  first load against the limit", "%.0f%%", 100 * first.rate() / limit);

    String port = "" + deployment.address(Endpoints.OPENSEARCH).getPort();
    for (String command : others) {
      new ProcessBuilder("sh", "-c", command, "sh", dump.toString(), port)
          .inheritIO()
          .start()
          .waitFor();
    }
  }

  private static void report(String name, Load load) {
    print(name, "%,.0f posts/s (%,d in %.1f s)", load.rate(), load.posts(), load.seconds());
    load.cpuSeconds()
        .forEach(
            (part, cpu) -> print("  CPU, " + part, "%.0f us a post", 1e6 * cpu / load.posts()));
  }

  private static void reportMemory(Load load) {
    print("  peak resident, up and ingest", "%,.0f MB", load.peakBytes() / MB);
    print("  peak of up, by quarter", "%s MB", peaksByQuarter(load.upBytes()));
    print("    without mapped files", "%s MB", peaksByQuarter(load.upOwnBytes()));
  }

  private static String peaksByQuarter(List<Long> bytes) {
    int size = bytes.size();
    return IntStream.range(0, 4)
        .mapToObj(quarter -> bytes.subList(quarter * size / 4, (quarter + 1) * size / 4))
        .map(quarter -> "%,.0f".formatted(quarter.stream().reduce(0L, Math::max) / MB))
        .collect(Collectors.joining("; "));
  }

  private static void reportDisk(Deployment deployment, double inputBytes, long posts) {
    print("  input", "%,.0f bytes a post", inputBytes / posts);
    DiskUse.of(deployment.home())
        .forEach((store, bytes) -> print("  disk, " + store, "%.2f x input", bytes / inputBytes));
  }
}

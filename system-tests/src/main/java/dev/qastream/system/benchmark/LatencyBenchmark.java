package dev.qastream.system.benchmark;

import static dev.qastream.system.benchmark.Benchmark.print;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.index.Json;
import dev.qastream.support.home.Endpoints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "latency",
    description =
        "Times a file from its move into a watched folder until search finds it: when idle, with"
            + " 500 posts a second flowing, and during a load. Then measures the idle CPU.")
final class LatencyBenchmark implements Callable<Integer> {
  private static final int FLOW_FILE_POSTS = 250;
  private static final int FLOW_PERIOD_MILLIS = 500;
  private static final Duration IDLE = Duration.ofSeconds(30);
  private static final Duration GIVE_UP = Duration.ofMinutes(5);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final AtomicLong nextId = new AtomicLong(1);
  private final SplittableRandom random = new SplittableRandom(1);

  @Mixin private RunOptions options = new RunOptions();

  @Option(
      names = "--files",
      description = "Files to time in each state (default: ${DEFAULT-VALUE}).")
  private int files = 100;

  @Override
  public Integer call() throws Exception {
    try (Deployment deployment = options.deploy()) {
      Path dump = options.dump(deployment);
      Files.createDirectory(deployment.inbox().resolve("latency.example"));
      print("the first file after the start", "%.0f ms", 1000 * probe(deployment));
      sample("otherwise idle", deployment, () -> true);
      sampleWithFlow(deployment);
      Process load = deployment.ingest(dump, "benchmark.example");
      sample("during a load", deployment, load::isAlive);
      load.waitFor();
      deployment.receipt(load);
      measureIdle(deployment);
    }
    return 0;
  }

  private void sampleWithFlow(Deployment deployment) throws Exception {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    Future<?> flow =
        timer.scheduleAtFixedRate(
            () -> drop(deployment, FLOW_FILE_POSTS, ""),
            0,
            FLOW_PERIOD_MILLIS,
            TimeUnit.MILLISECONDS);
    try {
      sample("with 500 posts/s flowing", deployment, () -> !flow.isDone());
      if (flow.isDone()) {
        flow.get();
      }
    } finally {
      timer.shutdown();
    }
  }

  private void sample(String state, Deployment deployment, BooleanSupplier lasts) throws Exception {
    List<Double> millis = new ArrayList<>();
    while (millis.size() < files && lasts.getAsBoolean()) {
      millis.add(1000 * probe(deployment));
      // So that files arrive at every point of the commit and refresh cycles.
      Thread.sleep(random.nextInt(300));
    }
    millis.sort(null);
    print(
        state,
        "p50 %.0f ms, p99 %.0f ms, most %.0f ms (%d files)",
        percentile(millis, 50),
        percentile(millis, 99),
        percentile(millis, 100),
        millis.size());
  }

  private static double percentile(List<Double> sorted, int percent) {
    return sorted.get((int) Math.ceil(sorted.size() * percent / 100.0) - 1);
  }

  /** Seconds until search finds the last post of a new file. */
  private double probe(Deployment deployment) throws IOException, InterruptedException {
    var marker = new StringBuilder("zq");
    random.ints(12, 'a', 'z' + 1).forEach(marker::appendCodePoint);
    URI query = deployment.address(Endpoints.CONSOLE).resolve("/api/search?q=" + marker);
    drop(deployment, 10, marker.toString());
    long start = System.nanoTime();
    while (Deployment.secondsSince(start) < GIVE_UP.toSeconds()) {
      String reply =
          http.send(HttpRequest.newBuilder(query).build(), HttpResponse.BodyHandlers.ofString())
              .body();
      if (!Json.read(reply.getBytes(UTF_8)).path("hits").isEmpty()) {
        return Deployment.secondsSince(start);
      }
      Thread.sleep(25);
    }
    throw new IOException("search did not find " + marker + " within " + GIVE_UP);
  }

  private void drop(Deployment deployment, int posts, String marker) {
    long firstId = nextId.getAndAdd(posts);
    String name = "Posts-" + firstId + ".xml";
    try {
      Path staged = deployment.folder().resolve(name);
      Corpus.write(staged, firstId, posts, marker);
      Files.move(staged, deployment.inbox().resolve("latency.example").resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void measureIdle(Deployment deployment) throws Exception {
    var up = new Usage(deployment.up());
    // Merges and compactions go on for a while after a load.
    Thread.sleep(IDLE.toMillis());
    Map<Long, Double> threads = up.threadSeconds();
    double before = up.cpuSeconds();
    Thread.sleep(IDLE.toMillis());
    print("idle", "%.1f%% of a core", 100 * (up.cpuSeconds() - before) / IDLE.toSeconds());
    up.byPart(threads, before)
        .forEach((part, cpu) -> print("  " + part, "%.1f%%", 100 * cpu / IDLE.toSeconds()));
  }
}

package dev.qastream.system.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * One timed {@code ingest --wait}, the start of its JVM included.
 *
 * @param cpuSeconds by part
 * @param peakBytes the most that {@code up} and {@code ingest} had resident together
 * @param upBytes what {@code up} had resident, ten times a second
 * @param upOwnBytes the same without mapped files
 */
record Load(
    JsonNode receipt,
    double seconds,
    Map<String, Double> cpuSeconds,
    long peakBytes,
    List<Long> upBytes,
    List<Long> upOwnBytes) {

  static Load run(Deployment deployment, Path file, String site)
      throws IOException, InterruptedException {
    var up = new Usage(deployment.up());
    Map<Long, Double> threadsBefore = up.threadSeconds();
    double totalBefore = up.cpuSeconds();
    long start = System.nanoTime();
    Process ingest = deployment.ingest(file, site);
    var producer = new Usage(ingest);
    double producerSeconds = 0;
    long peak = 0;
    List<Long> upBytes = new ArrayList<>();
    List<Long> upOwnBytes = new ArrayList<>();
    while (!ingest.waitFor(100, TimeUnit.MILLISECONDS)) {
      producerSeconds = Math.max(producerSeconds, producer.cpuSeconds());
      long resident = up.residentBytes();
      upBytes.add(resident);
      upOwnBytes.add(resident - up.mappedBytes());
      peak = Math.max(peak, resident + producer.residentBytes());
    }
    double seconds = Deployment.secondsSince(start);
    Map<String, Double> cpu = up.byPart(threadsBefore, totalBefore);
    cpu.put("producer", producerSeconds);
    return new Load(deployment.receipt(ingest), seconds, cpu, peak, upBytes, upOwnBytes);
  }

  long posts() {
    return receipt.path("read").asLong() - receipt.path("skipped").asLong();
  }

  double rate() {
    return posts() / seconds;
  }
}

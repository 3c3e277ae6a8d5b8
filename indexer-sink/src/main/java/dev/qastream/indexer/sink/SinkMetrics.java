package dev.qastream.indexer.sink;

import dev.qastream.indexer.bulk.Outages;
import dev.qastream.indexer.event.Outcome;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.LongStream;

/** What one instance of the indexer counts and times. */
final class SinkMetrics {
  private final Counter applied;
  private final Counter superseded;
  private final Counter rejected;
  private final Timer batches;
  private final Timer searchable;

  SinkMetrics(MeterRegistry meters, Outages outages) {
    applied = events(meters, "applied");
    superseded = events(meters, "superseded");
    rejected = events(meters, "rejected");
    batches =
        Timer.builder("qastream.indexer.batch")
            .description("Time to encode a batch and have it acknowledged, retries included")
            .register(meters);
    searchable =
        Timer.builder("qastream.indexer.searchable")
            .description("From ingest to searchable, for the slowest event of each refresh")
            .serviceLevelObjectives(
                LongStream.of(250, 500, 1000, 2000, 5000, 10_000, 30_000, 60_000, 300_000)
                    .mapToObj(Duration::ofMillis)
                    .toArray(Duration[]::new))
            .register(meters);
    FunctionCounter.builder("qastream.indexer.retries", outages, Outages::retries)
        .description("Attempts that failed and were repeated")
        .register(meters);
  }

  private static Counter events(MeterRegistry meters, String outcome) {
    return Counter.builder("qastream.indexer.events")
        .description("Events handled, by what became of them")
        .tag("outcome", outcome)
        .register(meters);
  }

  void count(Outcome outcome, Duration took) {
    applied.increment(outcome.applied());
    superseded.increment(outcome.superseded());
    rejected.increment(outcome.rejections().size());
    batches.record(took);
  }

  Timer searchable() {
    return searchable;
  }
}

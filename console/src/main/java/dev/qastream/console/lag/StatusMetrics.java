package dev.qastream.console.lag;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Shows the latest status as gauges. A figure that is unknown has no series. For one thread. */
final class StatusMetrics {
  private static final List<String> SOURCE_STATES =
      List.of("reading", "processing", "done", "failed");

  private final MeterRegistry meters;
  private final List<Family> families = new ArrayList<>();
  private final Family lagRecords;
  private final Family lagSeconds;
  private final Family rate;
  private final Family eta;
  private final Family state;
  private final Family serverUp;
  private final Family posts;
  private final Family sources;
  private final Family deadLetters;
  private final Family searchable;
  private final Family timestamp;

  /** The series of one metric. They change in place, so that no scrape finds one absent. */
  private static final class Family {
    private final MultiGauge gauge;
    private final Map<Tags, Double> shown = new ConcurrentHashMap<>();
    private final Map<Tags, Double> next = new HashMap<>();

    Family(MultiGauge gauge) {
      this.gauge = gauge;
    }

    void put(Tags tags, @Nullable Number value) {
      if (value != null) {
        next.put(tags, value.doubleValue());
      }
    }

    void publish() {
      boolean sameSeries = shown.keySet().equals(next.keySet());
      shown.putAll(next);
      if (!sameSeries) {
        List<MultiGauge.Row<?>> rows = new ArrayList<>();
        for (Tags tags : next.keySet()) {
          rows.add(MultiGauge.Row.of(tags, () -> shown.get(tags)));
        }
        gauge.register(rows);
        shown.keySet().retainAll(next.keySet());
      }
      next.clear();
    }
  }

  StatusMetrics(MeterRegistry meters) {
    this.meters = meters;
    lagRecords = family("stage.lag.records", "Committed records that a stage has not handled");
    lagSeconds = family("stage.lag.seconds", "The age of the oldest of those records");
    rate = family("stage.records.per.second", "Records that a stage handled of late");
    eta = family("stage.eta.seconds", "The time to drain a shrinking backlog");
    state = family("stage.state", "1 for the state that a stage is in, 0 for the others");
    serverUp = family("server.up", "Whether a server answers");
    posts = family("index.posts", "Posts that search can find");
    sources = family("sources", "Sources, by state");
    deadLetters = family("dead.letters", "Dead letters that have not been replayed");
    searchable = family("searchable.seconds", "From ingest to searchable, at the last refresh");
    timestamp = family("status.timestamp.seconds", "When these figures were taken");
  }

  private Family family(String name, String description) {
    var family =
        new Family(
            MultiGauge.builder("qastream." + name).description(description).register(meters));
    families.add(family);
    return family;
  }

  void show(Status status, List<SourceStatus> allSources) {
    for (StageStatus stage : status.stages()) {
      Tags tags = Tags.of("stage", stage.name(), "outside", String.valueOf(stage.outside()));
      lagRecords.put(tags, stage.lagRecords());
      lagSeconds.put(tags, stage.lagSeconds());
      rate.put(tags, stage.recordsPerSecond());
      eta.put(tags, stage.etaSeconds());
      for (StageState each : StageState.values()) {
        state.put(tags.and("state", each.label()), each == stage.state() ? 1 : 0);
      }
    }
    status.servers().forEach(s -> serverUp.put(Tags.of("server", s.name()), s.up() ? 1 : 0));
    posts.put(Tags.of("type", "question"), status.index().questions());
    posts.put(Tags.of("type", "answer"), status.index().answers());
    for (String each : SOURCE_STATES) {
      long count = allSources.stream().filter(source -> source.state().equals(each)).count();
      sources.put(Tags.of("state", each), count);
    }
    deadLetters.put(Tags.empty(), status.deadLetters());
    searchable.put(Tags.empty(), status.searchableSeconds());
    timestamp.put(Tags.empty(), Instant.parse(status.at()).toEpochMilli() / 1000.0);
    families.forEach(Family::publish);
  }
}

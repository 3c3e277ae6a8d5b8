package dev.qastream.console.lag;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One consumer group as operators see it. Decides its state, and words the reason. */
record Stage(String name, boolean outside) {
  static final Stage PROCESSOR = new Stage("processor", false);
  static final Stage INDEXER = new Stage("indexer", false);

  private static final Duration KEEPING_UP = Duration.ofSeconds(5);
  private static final Duration WORTH_WORRY = Duration.ofSeconds(10);
  private static final Duration STALLED_AGE = Duration.ofSeconds(30);
  private static final Duration STALLED_GROUP = Duration.ofSeconds(15);

  /** A busy consumer may leave one partition waiting for a while. */
  private static final Duration STALLED_PARTITION = Duration.ofMinutes(2);

  private record Finding(StageState state, String reason) {}

  /**
   * @param obstacle what is known to keep it from working
   */
  StageStatus judge(boolean running, @Nullable String obstacle, Trend trend) {
    Finding finding;
    if (!running) {
      finding =
          new Finding(
              StageState.STOPPED,
              outside
                  ? "the group has no consumer"
                  : "no instance is running; start one with `qastream up`");
    } else if (obstacle != null) {
      finding = new Finding(StageState.BLOCKED, obstacle);
    } else {
      finding = byBacklog(trend);
    }
    Lag lag = trend.latest();
    boolean draining = finding.state().healthy() || lag.records() == 0 || outside;
    return new StageStatus(
        name,
        outside,
        finding.state(),
        finding.reason(),
        lag.records(),
        lag.exact(),
        lag.age().toMillis() / 1000.0,
        rounded(trend.recordsPerSecond()),
        draining ? rounded(trend.etaSeconds()) : null);
  }

  /** Its status while Kafka cannot be asked. */
  StageStatus unknown() {
    String reason = "Kafka is down, so nothing moves and the lag is unknown";
    return new StageStatus(
        name, outside, StageState.BLOCKED, reason, null, false, null, null, null);
  }

  private static Finding byBacklog(Trend trend) {
    Lag lag = trend.latest();
    if (lag.records() == 0) {
      return new Finding(StageState.OK, "caught up");
    }
    if (lag.age().compareTo(KEEPING_UP) <= 0) {
      return new Finding(StageState.OK, "keeping up");
    }
    if (lag.age().compareTo(STALLED_AGE) >= 0 && lag.standstill().compareTo(STALLED_GROUP) >= 0) {
      return stalled("it runs, but has committed nothing of its backlog", lag.standstill());
    }
    if (lag.longestStandstill().compareTo(STALLED_PARTITION) >= 0) {
      return stalled("it runs, but one of its partitions has not moved", lag.longestStandstill());
    }
    return lag.age().compareTo(WORTH_WORRY) > 0 && trend.isGrowing()
        ? new Finding(StageState.FALLING_BEHIND, "records arrive faster than it handles them")
        : new Finding(StageState.CATCHING_UP, "working through a backlog");
  }

  private static Finding stalled(String what, Duration duration) {
    return new Finding(
        StageState.STALLED,
        String.format(Locale.ROOT, "%s for at least %d s", what, duration.toSeconds()));
  }

  private static @Nullable Double rounded(@Nullable Double value) {
    return value == null ? null : Math.round(value * 10) / 10.0;
  }
}

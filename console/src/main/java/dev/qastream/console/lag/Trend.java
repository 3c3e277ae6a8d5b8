package dev.qastream.console.lag;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a group's backlog has moved over the last seconds. */
final class Trend {
  /** Spans several commits of a consumer that commits every five seconds, as most do. */
  private static final Duration WINDOW = Duration.ofSeconds(15);

  private static final Duration SHORTEST = Duration.ofSeconds(1);
  private static final Duration SHORTEST_FOR_GROWTH = Duration.ofSeconds(5);

  /** A backlog saws up and down between commits; only more than this is growth. */
  private static final double GROWTH = 1.1;

  private final List<Lag> window = new ArrayList<>();

  void add(Lag lag) {
    window.add(lag);
    while (window.size() > 2 && window.get(1).at().plus(WINDOW).isBefore(lag.at())) {
      window.remove(0);
    }
  }

  Lag latest() {
    return window.get(window.size() - 1);
  }

  /** Null until the group has been watched for a moment. */
  @Nullable Double recordsPerSecond() {
    return spans(SHORTEST) ? perSecond(latest().handled() - window.get(0).handled()) : null;
  }

  /** The time to drain the backlog while records go on arriving; null if it does not shrink. */
  @Nullable Double etaSeconds() {
    if (latest().records() == 0) {
      return 0.0;
    }
    // From the peak, so that a load that has just ended does not hide how fast it drains.
    Lag peak = latest();
    for (Lag lag : window) {
      peak = lag.records() > peak.records() ? lag : peak;
    }
    long shrunk =
        Math.min(peak.records() - latest().records(), latest().handled() - peak.handled());
    double seconds = Duration.between(peak.at(), latest().at()).toMillis() / 1000.0;
    return shrunk <= 0 || isGrowing() ? null : latest().records() * seconds / shrunk;
  }

  /** Whether the backlog is well above that at the window's start, and not past its peak. */
  boolean isGrowing() {
    long peak = window.stream().mapToLong(Lag::records).max().orElse(0);
    return spans(SHORTEST_FOR_GROWTH)
        && latest().records() > window.get(0).records() * GROWTH
        && latest().records() * GROWTH > peak;
  }

  private boolean spans(Duration duration) {
    return !window.get(0).at().plus(duration).isAfter(latest().at());
  }

  private double perSecond(long records) {
    return records * 1000.0 / Duration.between(window.get(0).at(), latest().at()).toMillis();
  }
}

package dev.qastream.system.fault;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.system.fault.SiteView.Differences;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The seed decides which processes are killed and when; {@code soak.kills} says how many. */
@Tag("soak")
class SoakTest {
  private static final long SEED = Long.getLong("soak.seed", 1);
  private static final int KILLS = Integer.getInteger("soak.kills", 100);

  /** The load is ended and compared this often, which bounds the test's memory. */
  private static final int KILLS_PER_ROUND = 20;

  private static final int MOST_AT_ONCE = 3;

  private final Random random = new Random(SEED);
  private final Map<String, List<Duration>> recoveries = new TreeMap<>();
  private final List<String> lost = new ArrayList<>();
  private final List<String> doubled = new ArrayList<>();
  private int kills;
  private long posts;

  @Test
  void randomKillsLoseAndDoubleNothing(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
      throws IOException {
    try (var system = new Installation(folder, Installation.SEPARATE)) {
      system.startMissing();
      SiteView clean = Load.cleanRun(system);
      while (kills < KILLS) {
        round(system, clean);
        report();
      }
    }
    assertThat(lost.stream().limit(5)).as("lost").isEmpty();
    assertThat(doubled.stream().limit(5)).as("doubled").isEmpty();
  }

  private void round(Installation system, SiteView clean) {
    try (var load = new Load(system)) {
      int target = Math.min(KILLS, kills + KILLS_PER_ROUND);
      while (kills < target) {
        strike(system, load, Math.min(target - kills, 1 + random.nextInt(MOST_AT_ONCE)));
      }
      Differences differences = load.finishAndCompare(clean);
      lost.addAll(differences.lost());
      doubled.addAll(differences.doubled());
      posts += (long) load.siteCount() * clean.ids("index posts").size();
    }
  }

  private void strike(Installation system, Load load, int count) {
    List<String> parts = new ArrayList<>(Installation.SEPARATE);
    Collections.shuffle(parts, random);
    List<String> victims = parts.subList(0, count);
    load.untilMoreEvents(1).during(Duration.ofMillis(random.nextInt(1000)));
    victims.forEach(part -> system.process(part).kill());
    kills += count;
    recoveries
        .computeIfAbsent(
            count == 1 ? victims.get(0) : count + " at once", name -> new ArrayList<>())
        .add(load.recover(victims.toArray(String[]::new)));
  }

  private void report() {
    System.out.printf(
        "seed %d: %d kills, %d posts, %d lost, %d doubled%n",
        SEED, kills, posts, lost.size(), doubled.size());
    recoveries.forEach(
        (part, times) -> {
          times.sort(null);
          System.out.printf(
              "  %-10s %3d times, working again after %4.1f s (median), %4.1f s (longest)%n",
              part,
              times.size(),
              times.get(times.size() / 2).toMillis() / 1000.0,
              times.get(times.size() - 1).toMillis() / 1000.0);
        });
  }
}

package dev.qastream.indexer.sink;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefreshPolicyTest {
  private static final int NO_HURRY = -1;

  private final RefreshPolicy policy = new RefreshPolicy(Duration.ofSeconds(5), at(0));

  @Test
  void anIdleIndexIsNeverRefreshed() {
    assertThat(policy.isDue(true, at(60_000))).isFalse();
  }

  @Test
  void aFewEventsAreRefreshedAsSoonAsTheSinkIsCaughtUp() {
    policy.written(10, at(0));
    assertThat(policy.isDue(false, at(1))).isFalse();
    assertThat(policy.isDue(true, at(1))).isTrue();
  }

  @Test
  void aFloodIsRefreshedAtTheLongestDelayOrWhenItEnds() {
    policy.begun(at(0));
    for (int millis = 100; millis <= 5000; millis += 100) {
      policy.written(600, at(millis));
      assertThat(policy.isDue(true, at(millis + 50))).isFalse();
    }
    assertThat(policy.isDue(false, at(5100))).isTrue();

    policy.begun(at(5100));
    policy.written(5000, at(5200));
    assertThat(policy.isDue(true, at(5300))).isFalse();
    assertThat(policy.isDue(true, at(5700))).isTrue();
  }

  @Test
  void aFloodIsRefreshedEveryFiveSecondsAtFirstAndThenRarely() {
    assertThat(secondsOfRefreshes(Duration.ofSeconds(20), NO_HURRY)).containsExactly(6, 12, 33, 54);
  }

  @Test
  void aFileThatArrivesDuringAFloodIsNotKeptWaitingByIt() {
    assertThat(secondsOfRefreshes(Duration.ofSeconds(20), 25))
        .containsExactly(6, 12, 25, 31, 37, 58);
  }

  @Test
  void aHurryNeverLengthensAShortDelay() {
    assertThat(secondsOfRefreshes(Duration.ofSeconds(2), 1)).startsWith(3, 6, 9, 12, 15);
  }

  /** Of a minute in which a batch is written every second, and the sink never catches up. */
  private static List<Integer> secondsOfRefreshes(Duration maxDelay, int secondOfHurry) {
    var flooded = new RefreshPolicy(maxDelay, at(0));
    List<Integer> refreshes = new ArrayList<>();
    for (int second = 1; second <= 60; second++) {
      long now = at(1000L * second);
      if (second == secondOfHurry) {
        flooded.hurry(now);
      }
      flooded.written(5000, now);
      if (flooded.isDue(false, now)) {
        flooded.begun(now);
        refreshes.add(second);
      }
    }
    return refreshes;
  }

  private static long at(long millis) {
    return Duration.ofMillis(millis).toNanos();
  }
}

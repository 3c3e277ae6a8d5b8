package dev.qastream.indexer.sink;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class RefreshPolicyTest {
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

  private static long at(long millis) {
    return Duration.ofMillis(millis).toNanos();
  }
}

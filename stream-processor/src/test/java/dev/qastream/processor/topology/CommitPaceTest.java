package dev.qastream.processor.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class CommitPaceTest {
  private long now = 1_000_000;
  private final CommitPace pace = new CommitPace(() -> Instant.ofEpochMilli(now));

  @Test
  void aFreshRecordIsCommittedAtOnceUnlessAnotherStepHasABacklog() {
    assertThat(pace.commitsAtOnce(now - 100)).isTrue();
    assertThat(pace.commitsAtOnce(now - 5000)).isFalse();
    assertThat(pace.commitsAtOnce(now - 100)).isFalse();

    now += 1000;

    assertThat(pace.commitsAtOnce(now - 100)).isTrue();
  }
}

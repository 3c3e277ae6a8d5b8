package dev.qastream.console.lag;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.support.offsets.Range;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class StageTest {
  private final Trend trend = new Trend();

  @Test
  void aBacklogOfAMomentIsOk() {
    see(0, 500, 2, 0, 0);
    assertThat(judge().state()).isEqualTo(StageState.OK);
    assertThat(judge().recordsPerSecond()).isNull();
  }

  @Test
  void aShrinkingBacklogIsCatchingUpAndHasATimeToDrainApartFromItsAge() {
    see(0, 3000, 600, 0, 0);
    see(10, 2000, 400, 1500, 0);
    assertThat(judge())
        .extracting("state", "lagSeconds", "recordsPerSecond", "etaSeconds")
        .containsExactly(StageState.CATCHING_UP, 400.0, 150.0, 20.0);
  }

  @Test
  void aGrowingBacklogIsFallingBehindUntilItHasPassedItsPeak() {
    see(0, 1000, 10, 0, 0);
    see(5, 9000, 14, 1000, 0);
    assertThat(judge().state()).isEqualTo(StageState.FALLING_BEHIND);
    assertThat(judge().etaSeconds()).isNull();

    see(10, 6000, 15, 4000, 0);
    assertThat(judge().state()).isEqualTo(StageState.CATCHING_UP);
    assertThat(judge().etaSeconds()).isEqualTo(10.0);
  }

  @Test
  void anOldBacklogThatStandsStillIsStalledUnlessACauseIsKnown() {
    see(0, 10, 20, 0, 0);
    see(20, 10, 40, 0, 20);
    assertThat(judge().state()).isEqualTo(StageState.STALLED);
    assertThat(Stage.INDEXER.judge(true, "the disk is full", trend))
        .extracting("state", "reason")
        .containsExactly(StageState.BLOCKED, "the disk is full");
    assertThat(Stage.INDEXER.judge(false, "the disk is full", trend).state())
        .isEqualTo(StageState.STOPPED);
  }

  @Test
  void whatIsNotCountedYetIsEstimatedWithoutItsShareOfMarkers() {
    var backlog = new PartitionBacklog(new Range(0, 2000), Instant.EPOCH);
    for (long offset = 1; offset < 200; offset += 2) {
      backlog.count(offset, 1000 + offset);
    }
    assertThat(backlog.isExact()).isFalse();
    assertThat(backlog.records()).isBetween(990L, 1010L);

    assertThat(backlog.moveTo(new Range(100, 2000), Instant.EPOCH)).isEqualTo(50);
    assertThat(backlog.oldestTimestamp()).hasValue(1101);
    assertThat(backlog.unread()).isEqualTo(new Range(200, 2000));

    backlog.moveTo(new Range(0, 2000), Instant.EPOCH);
    assertThat(backlog.unread()).isEqualTo(new Range(0, 2000));
  }

  private void see(int second, long records, int age, long handled, int standstill) {
    Duration still = Duration.ofSeconds(standstill);
    Instant at = Instant.ofEpochSecond(second);
    trend.add(new Lag(at, records, true, Duration.ofSeconds(age), handled, still, still));
  }

  private StageStatus judge() {
    return Stage.INDEXER.judge(true, null, trend);
  }
}

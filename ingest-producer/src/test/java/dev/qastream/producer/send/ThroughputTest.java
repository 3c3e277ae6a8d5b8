package dev.qastream.producer.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ThroughputTest {
  private final Throughput throughput = new Throughput();

  @Test
  void countsWhatLeftThePipelineRatherThanWhatEnteredIt() {
    throughput.measured(0, Instant.ofEpochSecond(0));
    throughput.sent(100);
    throughput.measured(60, Instant.ofEpochSecond(2));

    assertThat(throughput.recentChunks()).isEqualTo(40);
    assertThat(throughput.timeFor(10)).contains(Duration.ofMillis(500));
  }

  @Test
  void knowsTheRateOfALoadThatHasJustBegun() {
    throughput.measured(0, Instant.ofEpochSecond(0));
    throughput.sent(100);
    throughput.measured(60, Instant.ofEpochSecond(2));

    assertThat(throughput.chunksIn(Duration.ofSeconds(5))).isEqualTo(100);
  }

  @Test
  void doesNotTakeOneCommitForTheRate() {
    throughput.measured(0, Instant.ofEpochMilli(0));
    throughput.sent(100);
    throughput.measured(70, Instant.ofEpochMilli(300));

    assertThat(throughput.chunksIn(Duration.ofSeconds(3))).isEqualTo(60);
  }

  @Test
  void aReadingThatCountsChunksTwiceDoesNotUndoWhatWasFinished() {
    throughput.measured(0, Instant.ofEpochSecond(0));
    throughput.sent(100);
    throughput.measured(60, Instant.ofEpochSecond(1));
    throughput.measured(120, Instant.ofEpochSecond(2));

    assertThat(throughput.recentChunks()).isEqualTo(40);
  }

  @Test
  void forgetsAPipelineThatHasStopped() {
    throughput.sent(100);
    throughput.measured(100, Instant.ofEpochSecond(0));
    throughput.measured(50, Instant.ofEpochSecond(1));
    throughput.measured(50, Instant.ofEpochSecond(7));

    assertThat(throughput.recentChunks()).isZero();
    assertThat(throughput.chunksIn(Duration.ofSeconds(5))).isZero();
    assertThat(throughput.timeFor(10)).isEmpty();
  }
}

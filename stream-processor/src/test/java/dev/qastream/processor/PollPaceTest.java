package dev.qastream.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class PollPaceTest {
  private static final Duration LONG_WAIT = Duration.ofMillis(500);

  private Instant now = Instant.parse("2024-04-01T00:00:00Z");
  private final PollPace pace = new PollPace(() -> now);

  @Test
  void waitsBrieflyOnlyWhileACommitMayBeOwed() {
    assertThat(pace.shorten(LONG_WAIT)).isEqualTo(LONG_WAIT);

    pace.recordsCame();
    now = now.plusSeconds(1);
    assertThat(pace.shorten(LONG_WAIT)).isEqualTo(Duration.ofMillis(20));

    now = now.plusSeconds(1);
    assertThat(pace.shorten(LONG_WAIT)).isEqualTo(LONG_WAIT);
  }

  @Test
  void neverMakesAWaitLonger() {
    pace.recordsCame();

    assertThat(pace.shorten(Duration.ZERO)).isZero();
  }
}

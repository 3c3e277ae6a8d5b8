package dev.qastream.producer.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.schemas.Progress;
import dev.qastream.support.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void aBarShowsTheRateAndTheTimeLeftAndFitsTheTerminal() {
    var line = new ProgressLine("dumps/stackoverflow.com/Posts.xml", 1L << 30, 4L << 30, 10 << 20);

    assertThat(line.bar(80))
        .isEqualTo(
            "[#####---------------] 25% of 4.0 GB, 10.0 MB/s, 5 min 8 s left  ...om/Posts.xml");
  }

  @Test
  void aTerminalsBarIsErasedBeforeANote() {
    ProgressDisplay display = display(new Terminal.Traits(false, true, false, 80));

    display.show(reading(512));
    display.note("waiting");

    assertThat(err.toString(UTF_8)).contains("[#####").endsWith("a\\u001b.xml\r\033[Kwaiting\n");
  }

  @Test
  void aPipeGetsPlainLinesAndFewOfThem() {
    ProgressDisplay display = display(Terminal.Traits.PIPED);

    display.show(reading(0));
    display.show(reading(512));

    assertThat(err.toString(UTF_8)).isEqualTo("a\\u001b.xml: 0% of 1.0 KB\n");
  }

  private ProgressDisplay display(Terminal.Traits traits) {
    var terminal = new Terminal(OutputStream.nullOutputStream(), err, traits);
    return new ProgressDisplay(terminal, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
  }

  private static Progress reading(long bytes) {
    return new Progress(
        "a\033.xml",
        "a.example",
        "posts",
        "xml",
        "reading",
        null,
        0L,
        bytes,
        1024L,
        Map.of(),
        null,
        Instant.EPOCH);
  }
}

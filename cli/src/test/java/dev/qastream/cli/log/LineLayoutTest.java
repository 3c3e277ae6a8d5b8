package dev.qastream.cli.log;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.support.settings.GeneralSettings.LogFormat;
import java.io.IOException;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.message.SimpleMessage;
import org.junit.jupiter.api.Test;

class LineLayoutTest {
  private static final String MESSAGE = "a \"name\"\nwith\u001b[2J\u009b ${env:HOME} é";

  private final LogEvent event =
      Log4jLogEvent.newBuilder()
          .setLoggerName("dev.qastream.Some")
          .setLevel(Level.WARN)
          .setMessage(new SimpleMessage(MESSAGE))
          .setThrown(new IOException("first\nsecond"))
          .build();

  @Test
  void aJsonLineGivesBackTheMessageAndHoldsTheTrace() throws IOException {
    String line = new LineLayout(LogFormat.JSON, true).toSerializable(event);

    JsonNode parsed = new ObjectMapper().readTree(line);
    assertThat(line).hasLineCount(1).doesNotContain("\u001b", "\u009b");
    assertThat(parsed.path("message").asText()).isEqualTo(MESSAGE);
    assertThat(parsed.path("exception").asText()).contains("IOException: first", "\tat ");
  }

  @Test
  void inTextNoMessageBeginsALineOrDrivesTheTerminal() {
    String text = new LineLayout(LogFormat.TEXT, true).toSerializable(event);

    assertThat(text).doesNotContain("\u001b", "\u009b").contains("${env:HOME} é");
    assertThat(text.lines().skip(1)).isNotEmpty().allMatch(line -> line.startsWith("    "));
  }
}

package dev.qastream.cli.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.support.settings.GeneralSettings.LogFormat;
import dev.qastream.support.terminal.SafeText;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.layout.AbstractStringLayout;

/** One line an event. Nothing in a message can begin a line of its own or drive a terminal. */
final class LineLayout extends AbstractStringLayout {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'").withZone(ZoneOffset.UTC);

  private final LogFormat format;
  private final boolean stackTraces;

  LineLayout(LogFormat format, boolean stackTraces) {
    super(UTF_8);
    this.format = format;
    this.stackTraces = stackTraces;
  }

  @Override
  public String toSerializable(LogEvent event) {
    String time = TIME.format(Instant.ofEpochMilli(event.getTimeMillis()));
    String message = String.valueOf(event.getMessage().getFormattedMessage());
    Throwable thrown = event.getThrown();
    if (thrown != null && !stackTraces) {
      message += ": " + thrown;
    }
    String trace = thrown != null && stackTraces ? trace(thrown) : "";
    return format == LogFormat.JSON
        ? json(event, time, message, trace)
        : text(event, time, message, trace);
  }

  private static String text(LogEvent event, String time, String message, String trace) {
    String logger = event.getLoggerName().substring(event.getLoggerName().lastIndexOf('.') + 1);
    String line =
        "%s %-5s [%s] %s: %s"
            .formatted(time, event.getLevel(), event.getThreadName(), logger, message);
    return SafeText.line(line) + "\n" + SafeText.block(trace).indent(4);
  }

  private static String json(LogEvent event, String time, String message, String trace) {
    ObjectNode line =
        JsonNodeFactory.instance
            .objectNode()
            .put("time", time)
            .put("level", event.getLevel().name())
            .put("thread", event.getThreadName())
            .put("logger", event.getLoggerName())
            .put("message", message);
    if (!trace.isEmpty()) {
      line.put("exception", trace);
    }
    // JSON leaves C1 controls and direction overrides as they are; our escapes are valid JSON.
    return SafeText.line(line.toString()) + "\n";
  }

  private static String trace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }
}

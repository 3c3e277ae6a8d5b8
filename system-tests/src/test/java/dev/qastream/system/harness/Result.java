package dev.qastream.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;

/** How a process ended and what it wrote. */
public record Result(List<String> command, int exitCode, String out, String err) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Fails, showing all output, unless the exit code is 0. */
  public Result succeeded() {
    return exitedWith(0);
  }

  public Result exitedWith(int expected) {
    assertThat(exitCode).as("exit code of %s", this).isEqualTo(expected);
    return this;
  }

  /** Stdout as one JSON value. */
  public JsonNode json() {
    return parse(out);
  }

  /** Stdout as one JSON value a line. */
  public List<JsonNode> jsonLines() {
    return out.lines().map(Result::parse).toList();
  }

  static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not JSON: " + text, e);
    }
  }

  @Override
  public String toString() {
    return "%s%n--- stdout%n%s--- stderr%n%s"
        .formatted(end(String.join(" ", command), 500), end(out), end(err));
  }

  static String end(String text) {
    return end(text, 8000);
  }

  private static String end(String text, int length) {
    return text.substring(Math.max(0, text.length() - length));
  }
}

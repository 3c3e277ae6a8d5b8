package dev.qastream.support.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The settings that every command takes. */
public final class GeneralSettings implements SettingGroup {
  public enum LogFormat {
    TEXT,
    JSON
  }

  public enum LogLevel {
    ERROR,
    WARN,
    INFO,
    DEBUG
  }

  public static final Setting<Path> HOME =
      Setting.of(
          "home",
          "DIR",
          "a folder",
          "~/.qastream",
          "Holds embedded data, logs and the addresses of the running system.",
          Values::path);
  public static final Setting<Boolean> VERBOSE =
      Setting.bool("verbose", false, "Write the log to stderr, and show errors' stack traces.");
  public static final Setting<LogFormat> LOG_FORMAT =
      Setting.choice("log-format", LogFormat.TEXT, "Log lines as text or as JSON objects.");
  public static final Setting<LogLevel> LOG_LEVEL =
      Setting.choice("log-level", LogLevel.INFO, "The least severe messages that are logged.");

  @Override
  public String title() {
    return "General";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(HOME, VERBOSE, LOG_FORMAT, LOG_LEVEL);
  }

  @Override
  public Set<String> commands() {
    return Set.of(
        "up", "ingest", "parse", "search", "status", "tail", "dead-letters", "verify", "reindex");
  }
}

package dev.qastream.producer;

import dev.qastream.formats.ReadOptions;
import dev.qastream.support.UserError;
import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.SettingGroup;
import dev.qastream.support.settings.Settings;
import dev.qastream.support.settings.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What a user can say about files that do not speak for themselves. */
public final class ReadSettings implements SettingGroup {
  /** Any host name but {@code text}, which begins the ids of posts that have none of their own. */
  private static final String HOST = "(?!text$)[a-z0-9]([a-z0-9._-]{0,251}[a-z0-9])?";

  public static final Setting<Optional<String>> SITE =
      Setting.optional(
          "site",
          "HOST",
          "a host name such as stackoverflow.com",
          "The site that the files are from. Without it, the name of the archive, file or folder"
              + " must hold one.",
          ReadSettings::host);
  public static final Setting<Map<String, String>> MAP =
      Setting.properties(
          "map", "The column of a CSV or JSON export that holds a field, as in body=Content.");
  public static final Setting<Optional<String>> DATE_ORDER =
      Setting.optional(
          "date-order",
          "ORDER",
          "dmy or mdy",
          "How to read a date such as 01/02/2024 where the file does not show it: dmy or mdy.",
          Function.identity());
  public static final Setting<Optional<String>> ENCODING =
      Setting.optional(
          "encoding",
          "NAME",
          "an encoding such as windows-1252",
          "The encoding of files without a byte-order mark. Without it, it is worked out.",
          Function.identity());
  public static final Setting<Long> CHUNK_SIZE =
      Setting.bytes(
          "chunk-size",
          "512KB",
          "1B",
          "8MB",
          "About how much of a source goes into one chunk. It does not change the posts.");

  /** The settings that the formats take. */
  public static ReadOptions options(Settings settings) {
    List<String> mappings =
        settings.get(MAP).entrySet().stream().map(e -> e.getKey() + "=" + e.getValue()).toList();
    try {
      return ReadOptions.parse(
          mappings, settings.get(DATE_ORDER).orElse(null), settings.get(ENCODING).orElse(null));
    } catch (IllegalArgumentException e) {
      throw UserError.usage(String.valueOf(e.getMessage()));
    }
  }

  private static String host(String text) {
    String bare = text.toLowerCase(Locale.ROOT).replaceAll("^(https?://)?(www\\.)?|/$", "");
    return Values.matching(HOST).apply(bare);
  }

  @Override
  public String title() {
    return "Reading files";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SITE, MAP, DATE_ORDER, ENCODING, CHUNK_SIZE);
  }

  @Override
  public Set<String> commands() {
    return Set.of("up", "ingest", "parse");
  }
}

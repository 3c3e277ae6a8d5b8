package dev.qastream.producer;

import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.SettingGroup;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The settings of the producer. */
public final class IngestSettings implements SettingGroup {
  private static final DateTimeFormatter DATE =
      new DateTimeFormatterBuilder()
          .appendPattern("uuuu-MM[-dd['T'HH:mm[:ss")
          .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
          .appendPattern("][XXX]]]")
          .parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
          .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
          .toFormatter()
          .withResolverStyle(ResolverStyle.STRICT)
          .withZone(ZoneOffset.UTC);

  public static final Setting<Optional<Instant>> AS_OF =
      Setting.optional(
          "as-of",
          "DATE",
          "a date such as 2024-04, 2024-04-02 or 2024-04-02T18:30:00Z",
          "The date of the dump, which decides between two that differ. Without it, it is worked"
              + " out from the rows.",
          IngestSettings::date);
  public static final Setting<Long> BACKLOG =
      Setting.bytes(
          "ingest-backlog",
          "32MB",
          "1KB",
          "1TB",
          "How far reading may run ahead of the processor and a working indexer; up to six times as far while they take that much in five seconds, and eight times while no processor runs.");
  public static final Setting<Duration> SCAN_INTERVAL =
      Setting.duration(
          "watch-scan-interval",
          "5s",
          "100ms",
          "1d",
          "How often watched folders are scanned, for file systems that send no events.");
  public static final Setting<Duration> QUIET_PERIOD =
      Setting.duration(
          "watch-quiet-period",
          "1s",
          "100ms",
          "1h",
          "How long after its last write a watched file is taken to have ended.");

  private static Instant date(String text) {
    try {
      return DATE.parse(text, Instant::from).truncatedTo(ChronoUnit.MILLIS);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(e);
    }
  }

  @Override
  public String title() {
    return "Ingest";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(AS_OF, BACKLOG, SCAN_INTERVAL, QUIET_PERIOD);
  }

  @Override
  public Set<String> commands() {
    return Set.of("up", "ingest");
  }
}

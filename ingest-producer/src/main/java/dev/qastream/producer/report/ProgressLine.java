package dev.qastream.producer.report;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How far one source has been read, in words.
 *
 * @param total null where the size is not known
 * @param bytesPerSecond 0 where nothing has been measured yet
 */
record ProgressLine(String file, long done, @Nullable Long total, double bytesPerSecond) {
  private static final int BAR_CELLS = 20;
  private static final String[] UNITS = {"B", "KB", "MB", "GB", "TB"};

  String plain() {
    return file + ": " + figures();
  }

  /** At most {@code width} characters; the file's name gives way first. */
  String bar(int width) {
    int filled = (int) (share() * BAR_CELLS);
    String cells = "[" + "#".repeat(filled) + "-".repeat(BAR_CELLS - filled) + "] ";
    String line = (total == null ? "" : cells) + figures() + "  ";
    int room = width - line.length();
    if (room < "...x".length()) {
      return line.substring(0, Math.min(line.length(), width));
    }
    return line + (file.length() <= room ? file : "..." + file.substring(file.length() - room + 3));
  }

  private String figures() {
    String figures =
        total == null
            ? size((double) done)
            : (int) (share() * 100) + "% of " + size(total.doubleValue());
    if (bytesPerSecond <= 0) {
      return figures;
    }
    figures += ", " + size(bytesPerSecond) + "/s";
    return total == null
        ? figures
        : figures + ", " + time(Math.max(0, total - done) / bytesPerSecond) + " left";
  }

  private double share() {
    return total == null ? 0 : Math.min(1, done / (double) Math.max(1, total));
  }

  private static String size(double bytes) {
    int unit = 0;
    double value = bytes;
    while (value >= 1024 && unit < UNITS.length - 1) {
      value /= 1024;
      unit++;
    }
    return String.format(Locale.ROOT, unit == 0 ? "%.0f %s" : "%.1f %s", value, UNITS[unit]);
  }

  private static String time(double seconds) {
    Duration time = Duration.ofSeconds((long) Math.ceil(seconds));
    if (time.toHours() > 0) {
      return time.toHours() + " h " + time.toMinutesPart() + " min";
    }
    return (time.toMinutes() > 0 ? time.toMinutes() + " min " : "") + time.toSecondsPart() + " s";
  }
}

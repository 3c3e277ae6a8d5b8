package dev.qastream.cli.status;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as a person reads them. An unknown one is a dash. */
final class Figures {
  private static final String UNKNOWN = "-";
  private static final String BARS = "▁▂▃▄▅▆▇█";

  private Figures() {}

  static String count(@Nullable Long value) {
    return value == null ? UNKNOWN : String.format(Locale.ROOT, "%,d", value);
  }

  static String rate(@Nullable Double perSecond) {
    if (perSecond == null) {
      return UNKNOWN;
    }
    return String.format(
        Locale.ROOT, perSecond > 0 && perSecond < 10 ? "%.1f/s" : "%,.0f/s", perSecond);
  }

  static String time(@Nullable Double seconds) {
    if (seconds == null) {
      return UNKNOWN;
    }
    long whole = Math.round(seconds);
    if (seconds > 0 && seconds < 10) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    } else if (whole < 120) {
      return whole + " s";
    } else if (whole < 120 * 60) {
      return whole / 60 + " min";
    }
    return whole < 48 * 3600 ? whole / 3600 + " h" : whole / 86_400 + " d";
  }

  /** One bar for each value, the greatest at full height. */
  static String chart(Collection<Double> values) {
    double greatest = values.stream().reduce(0.0, Math::max);
    StringBuilder chart = new StringBuilder();
    for (double value : values) {
      double share = greatest > 0 ? value / greatest : 0;
      chart.append(BARS.charAt((int) Math.ceil(share * (BARS.length() - 1))));
    }
    return chart.toString();
  }
}

package dev.qastream.formats.cell;

import dev.qastream.formats.DateOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates to the millisecond. One that names no zone is in UTC. */
final class Dates {
  private static final int MAX_CHARS = 64;
  private static final String TIME =
      "(?:(?:t|,? (?:at )?)(?<hour>\\d\\d?)[:.](?<minute>\\d\\d)"
          + "(?:[:.](?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?(?: ?(?<half>[ap])\\.?m\\.?)?"
          + " ?(?:z|utc|gmt)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?)?";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
  private static final String YEAR = "'?(?<year>\\d{4}|\\d\\d)";
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<one>\\d\\d?)(?<mark>[-/.]) ?(?<two>\\d\\d?)[-/.] ?" + YEAR + TIME);
  private static final List<Pattern> UNAMBIGUOUS =
      List.of(
          Pattern.compile("(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)" + TIME),
          Pattern.compile("(?<year>20\\d\\d)(?<month>[01]\\d)(?<day>[0-3]\\d)" + TIME),
          Pattern.compile(
              WEEKDAY + "(?<day>\\d\\d?)\\.?[- /](?<month>[a-z]{3,9})[.,]?[- /]" + YEAR + TIME),
          Pattern.compile(
              WEEKDAY + "(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?)(?:[a-z]{2})?,? " + YEAR + TIME));
  private static final Pattern NUMBER = Pattern.compile("\\d{5,13}([.,]\\d+)?");
  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" "));
  private static final Instant SPREADSHEET_EPOCH = Instant.parse("1899-12-30T00:00:00Z");
  private static final long SECONDS_A_DAY = 86_400;

  private Dates() {}

  /**
   * @param order for dates such as 01/02/2024; null if the file has not shown its order
   */
  static Instant parse(Column column, String value, @Nullable DateOrder order)
      throws BadValueException {
    try {
      Instant date = asInDumps(value);
      date = date != null ? date : inAnyForm(column, value, order);
      if (date != null) {
        return date;
      }
    } catch (DateTimeException e) {
      throw new BadValueException(column, value, "is not in the calendar");
    }
    throw new BadValueException(column, value, "is not a date; write it as 2024-01-31T12:00:00");
  }

  /** The order that the value proves, as 27/11/2008 does; null if it proves none. */
  static @Nullable DateOrder provenOrder(String value) {
    Matcher date = YEAR_LAST.matcher(normal(value));
    return date.matches() ? provenOrder(date) : null;
  }

  /** Whether the value is two different dates in the two orders. */
  static boolean isAmbiguous(String value) {
    Matcher date = YEAR_LAST.matcher(normal(value));
    return date.matches() && isAmbiguous(date);
  }

  private static @Nullable DateOrder provenOrder(Matcher date) {
    boolean firstIsDay = number(date, "one") > 12;
    if (firstIsDay == (number(date, "two") > 12)) {
      return null;
    }
    return firstIsDay ? DateOrder.DMY : DateOrder.MDY;
  }

  /** No country writes the month first with dots. */
  private static boolean isAmbiguous(Matcher date) {
    int one = number(date, "one");
    int two = number(date, "two");
    return one != two && one <= 12 && two <= 12 && !date.group("mark").equals(".");
  }

  /** The fast way for {@code 2014-01-21T20:26:05.383}; null for any other form. */
  private static @Nullable Instant asInDumps(String text) {
    String shape = "0000-00-00T00:00:00.000";
    if (text.length() != shape.length()) {
      return null;
    }
    for (int i = 0; i < shape.length(); i++) {
      char c = text.charAt(i);
      if (shape.charAt(i) == '0' ? c < '0' || c > '9' : c != shape.charAt(i)) {
        return null;
      }
    }
    long day =
        LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10)).toEpochDay();
    LocalTime time = LocalTime.of(digits(text, 11, 13), digits(text, 14, 16), digits(text, 17, 19));
    return Instant.ofEpochSecond(
        day * SECONDS_A_DAY + time.toSecondOfDay(), digits(text, 20, 23) * 1_000_000L);
  }

  private static int digits(String text, int from, int to) {
    int number = 0;
    for (int i = from; i < to; i++) {
      number = number * 10 + text.charAt(i) - '0';
    }
    return number;
  }

  private static @Nullable Instant inAnyForm(Column column, String value, @Nullable DateOrder order)
      throws BadValueException {
    String text = normal(value);
    for (Pattern form : UNAMBIGUOUS) {
      Matcher date = form.matcher(text);
      if (date.matches()) {
        return instant(date, month(date.group("month")), number(date, "day"));
      }
    }
    Matcher date = YEAR_LAST.matcher(text);
    if (!date.matches()) {
      return NUMBER.matcher(text).matches() ? counted(text) : null;
    }
    if (order == null && isAmbiguous(date)) {
      throw new BadValueException(
          column, value, "may begin with the day or the month; pass --date-order dmy or mdy");
    }
    boolean monthFirst = (order != null ? order : provenOrder(date)) == DateOrder.MDY;
    return instant(
        date, number(date, monthFirst ? "one" : "two"), number(date, monthFirst ? "two" : "one"));
  }

  /** A spreadsheet's days, or seconds or milliseconds since 1970: their ranges do not meet. */
  private static @Nullable Instant counted(String text) {
    double count = Double.parseDouble(text.replace(',', '.'));
    if (count >= 30_000 && count < 80_000) {
      return SPREADSHEET_EPOCH.plusSeconds(Math.round(count * SECONDS_A_DAY));
    }
    return count < 1e8
        ? null
        : Instant.ofEpochMilli(Math.round(count < 1e11 ? count * 1e3 : count));
  }

  private static Instant instant(Matcher date, int month, int day) {
    int year = number(date, "year") + (date.group("year").length() == 2 ? 2000 : 0);
    int hour = number(date, "hour");
    if (date.group("half") != null && hour <= 12) {
      hour = hour % 12 + (date.group("half").equals("p") ? 12 : 0);
    }
    String fraction = date.group("fraction") == null ? "" : date.group("fraction");
    int nanos = Integer.parseInt((fraction + "000000000").substring(0, 9));
    String offset = date.group("offset");
    return LocalDate.of(year, month, day)
        .atTime(hour, number(date, "minute"), number(date, "second"), nanos)
        .toInstant(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset))
        .truncatedTo(ChronoUnit.MILLIS);
  }

  /** From 1; 0 for a word that is no month. */
  private static int month(String text) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).startsWith(text)) {
        return i + 1;
      }
    }
    return Numbers.isPlain(text) ? Integer.parseInt(text) : 0;
  }

  private static int number(Matcher date, String group) {
    String digits = date.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static String normal(String value) {
    return value.length() > MAX_CHARS
        ? ""
        : value.replace('\u00a0', ' ').replace('\u202f', ' ').strip().toLowerCase(Locale.ROOT);
  }
}

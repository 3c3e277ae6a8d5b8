package dev.qastream.index.query;

import dev.qastream.index.document.Fields;
import dev.qastream.index.query.Condition.Range;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of the number and date operators. */
final class Ranges {
  private static final String NUMBERS =
      "a whole number (at least that) or a range such as 5..20, 5.. or ..20";
  private static final String DATES =
      "a year, month or day (2021, 2021-03, 2021-03-15), an age (7d, 3m, 1y)"
          + " or a range such as 2019..2021-06 or 3m..";

  private static final Pattern DATE = Pattern.compile("(\\d{4})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?");
  private static final Pattern AGE = Pattern.compile("(\\d{1,4})([dmy])");
  private static final Pattern COMPARISON = Pattern.compile("([<>]=?)(.+)");

  /** What one value stands for: a number itself, or a period's first and last millisecond. */
  private record Extent(long first, long last) {}

  private Ranges() {}

  static Range numbers(String field, Piece piece) {
    try {
      Range range = range(field, piece, Ranges::number);
      boolean bare = piece.value().matches("[+-]?\\d+");
      boolean unanswered = field.equals(Fields.ANSWERS) && Long.valueOf(0).equals(range.to());
      return bare && !unanswered ? new Range(field, range.from(), null) : range;
    } catch (NumberFormatException | ArithmeticException e) {
      throw Operators.refuse(piece, NUMBERS);
    }
  }

  static Range dates(String field, Piece piece, Clock clock) {
    LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
    try {
      return range(field, piece, text -> period(text.toLowerCase(Locale.ROOT), today));
    } catch (DateTimeException e) {
      throw Operators.refuse(piece, DATES);
    }
  }

  private static Range range(String field, Piece piece, Function<String, Extent> read) {
    String value = piece.value();
    Matcher comparison = COMPARISON.matcher(value);
    if (comparison.matches()) {
      Extent bound = read.apply(comparison.group(2));
      return switch (comparison.group(1)) {
        case ">" -> new Range(field, Math.incrementExact(bound.last()), null);
        case ">=" -> new Range(field, bound.first(), null);
        case "<" -> new Range(field, null, Math.decrementExact(bound.first()));
        default -> new Range(field, null, bound.last());
      };
    }
    int dots = value.indexOf("..");
    if (dots < 0 || value.equals("..")) {
      Extent only = read.apply(value);
      return new Range(field, only.first(), only.last());
    }
    Long from = dots == 0 ? null : read.apply(value.substring(0, dots)).first();
    Long to = dots + 2 == value.length() ? null : read.apply(value.substring(dots + 2)).last();
    if (from != null && to != null && from > to) {
      throw Operators.refuse(piece, "a range with its lower or earlier end first");
    }
    return new Range(field, from, to);
  }

  private static Extent number(String text) {
    long number = Long.parseLong(text);
    return new Extent(number, number);
  }

  /** An age stands for the calendar day, month or year that lies so far back, in UTC. */
  private static Extent period(String text, LocalDate today) {
    Matcher age = AGE.matcher(text);
    if (age.matches()) {
      int back = Integer.parseInt(age.group(1));
      return switch (age.group(2)) {
        case "d" -> extent(today.minusDays(back), ChronoUnit.DAYS);
        case "m" -> extent(today.minusMonths(back).withDayOfMonth(1), ChronoUnit.MONTHS);
        default -> extent(today.minusYears(back).withDayOfYear(1), ChronoUnit.YEARS);
      };
    }
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      throw new DateTimeException(text);
    }
    LocalDate year = LocalDate.of(Integer.parseInt(date.group(1)), 1, 1);
    if (date.group(2) == null) {
      return extent(year, ChronoUnit.YEARS);
    }
    LocalDate month = year.withMonth(Integer.parseInt(date.group(2)));
    return date.group(3) == null
        ? extent(month, ChronoUnit.MONTHS)
        : extent(month.withDayOfMonth(Integer.parseInt(date.group(3))), ChronoUnit.DAYS);
  }

  private static Extent extent(LocalDate start, ChronoUnit length) {
    return new Extent(millis(start), millis(start.plus(1, length)) - 1);
  }

  private static long millis(LocalDate day) {
    return day.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli();
  }
}

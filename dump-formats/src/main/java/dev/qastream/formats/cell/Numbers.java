package dev.qastream.formats.cell;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads whole numbers, also as spreadsheets and data frames write them. */
final class Numbers {
  private static final int MAX_DIGITS = 18;
  private static final int MAX_CHARS = 40;
  private static final Pattern GROUPED =
      Pattern.compile(
          "(-?[1-9]\\d{0,2}(?:([,.'\u2019_\\h])\\d{2,3})*?([,.'\u2019_\\h])\\d{3})(?:([.,])0+)?");
  private static final Pattern ZERO_FRACTION = Pattern.compile("(-?\\d{1,18})[.,]0*");
  private static final Pattern EXPONENT = Pattern.compile("-?\\d([.,]\\d+)?[eE][+-]?\\d{1,2}");
  private static final Pattern EITHER = Pattern.compile("-?[1-9]\\d{0,2}\\.000");

  private Numbers() {}

  static long parse(Column column, String value) throws BadValueException {
    if (isPlain(value)) {
      return Long.parseLong(value);
    }
    String text = value.length() > MAX_CHARS ? "" : withPlainSign(value.strip());
    if (EITHER.matcher(text).matches()) {
      throw new BadValueException(column, value, "may have decimals or thousands; write it plain");
    }
    Matcher grouped = GROUPED.matcher(text);
    Matcher fraction = ZERO_FRACTION.matcher(text);
    if (grouped.matches()) {
      boolean lastIsGroup = grouped.group(3).equals(grouped.group(4));
      text = (lastIsGroup ? text : grouped.group(1)).replaceAll("[^-\\d]", "");
      if (grouped.group(2) != null && !grouped.group(2).equals(grouped.group(3))) {
        text = text.endsWith("000") ? text.substring(0, text.length() - 3) : "";
      }
    } else if (fraction.matches()) {
      text = fraction.group(1);
    } else if (EXPONENT.matcher(text).matches()) {
      BigDecimal number = new BigDecimal(text.replace(',', '.'));
      if (number.scale() < 0) {
        throw new BadValueException(column, value, "has lost digits, as in a spreadsheet");
      }
      text = number.stripTrailingZeros().toPlainString();
    }
    if (!isPlain(text)) {
      throw new BadValueException(column, value, "is not a whole number");
    }
    return Long.parseLong(text);
  }

  /** A number in its one spelling, since ids are compared as text. */
  static String id(Column column, String value) throws BadValueException {
    return isPlain(value) && value.charAt(0) > '0' ? value : Long.toString(parse(column, value));
  }

  static boolean isPlain(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    for (int i = first; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() > first && text.length() - first <= MAX_DIGITS;
  }

  /** Also takes off what keeps a spreadsheet from changing a number: {@code '7}, {@code ="7"}. */
  private static String withPlainSign(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .strip()
        .replaceFirst("^=\"(.*)\"$", "$1")
        .replaceFirst("^['+]", "")
        .replaceFirst("^[\u2212\u2013]", "-")
        .replaceFirst("^\\((.+)\\)$|^(.+)-$", "-$1$2");
  }
}

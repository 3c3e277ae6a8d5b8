package dev.qastream.support.settings;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parsers of setting values. Each throws {@link IllegalArgumentException} for a wrong one. */
public final class Values {
  private static final Pattern AMOUNT = Pattern.compile("(\\d{1,13}) ?([a-z]*)");
  private static final Map<String, Long> MILLISECONDS =
      Map.of("ms", 1L, "s", 1000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);
  private static final Map<String, Long> BYTES =
      Map.of("", 1L, "b", 1L, "kb", 1L << 10, "mb", 1L << 20, "gb", 1L << 30, "tb", 1L << 40);

  private Values() {}

  public static Duration duration(String text) {
    return Duration.ofMillis(amount(text, MILLISECONDS));
  }

  public static long bytes(String text) {
    return amount(text, BYTES);
  }

  /** Accepts only text that matches as a whole. */
  public static Function<String, String> matching(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return text -> {
      require(pattern.matcher(text).matches());
      return text;
    };
  }

  /** Reads a leading tilde as the user's home, since no shell does so in a file or after "=". */
  public static Path path(String text) {
    require(!text.isEmpty());
    if (!text.equals("~") && !text.startsWith("~/")) {
      return Path.of(text).toAbsolutePath().normalize();
    }
    String home = System.getenv("HOME");
    boolean known = home != null && !home.isEmpty();
    return Path.of((known ? home : System.getProperty("user.home")) + text.substring(1));
  }

  /** How users write an enum constant: lower case with hyphens. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Function<String, Integer> integer(int min, int max) {
    return within(Integer::valueOf, "" + min, "" + max);
  }

  static boolean bool(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new IllegalArgumentException();
    };
  }

  static <T extends Comparable<T>> Function<String, T> within(
      Function<String, T> parser, String min, String max) {
    return text -> {
      T value = parser.apply(text);
      require(value.compareTo(parser.apply(min)) >= 0 && value.compareTo(parser.apply(max)) <= 0);
      return value;
    };
  }

  static <E extends Enum<E>> Function<String, E> oneOf(List<E> choices) {
    return text ->
        choices.stream()
            .filter(choice -> word(choice).equalsIgnoreCase(text))
            .findFirst()
            .orElseThrow(IllegalArgumentException::new);
  }

  static URI url(String text) {
    URI url = URI.create(text.replaceFirst("/+$", ""));
    require("http".equals(url.getScheme()) || "https".equals(url.getScheme()));
    require(url.getHost() != null && url.getUserInfo() == null && url.getQuery() == null);
    return url;
  }

  static Path readableFile(String text) {
    Path file = path(text);
    require(Files.isReadable(file) && !Files.isDirectory(file));
    return file;
  }

  private static long amount(String text, Map<String, Long> units) {
    Matcher matcher = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
    require(matcher.matches());
    long number = Long.parseLong(matcher.group(1));
    long unit = units.getOrDefault(matcher.group(2), 0L);
    require(unit > 0 && number <= Long.MAX_VALUE / unit);
    return number * unit;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }
}

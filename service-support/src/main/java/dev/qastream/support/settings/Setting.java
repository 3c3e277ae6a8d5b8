package dev.qastream.support.settings;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One setting, declared once. The name {@code topic-prefix} is the flag {@code --topic-prefix}, the
 * variable {@code QASTREAM_TOPIC_PREFIX} and the key {@code topic-prefix} in a config file.
 *
 * @param label stands for the value in the help
 * @param allowed the valid values in words, completing "must be ..."
 * @param defaultText the default as a user would write it; empty when there is none
 * @param parser throws {@link IllegalArgumentException} for a value that is not allowed
 */
public record Setting<T>(
    String name,
    Kind kind,
    String label,
    String allowed,
    String defaultText,
    String description,
    Function<String, T> parser) {

  /** How a setting is given. */
  public enum Kind {
    VALUE,
    /** {@code --name}, {@code --no-name} or {@code --name=false}. */
    SWITCH,
    /** Never a flag, which other users of the machine can read; {@code name-file} names a file. */
    SECRET,
    /** Any number of {@code key=value} entries. */
    PROPERTIES
  }

  public Setting {
    if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new IllegalArgumentException("A setting's name is lower case with hyphens: " + name);
    }
  }

  public static <T> Setting<T> of(
      String name,
      String label,
      String allowed,
      String defaultText,
      String description,
      Function<String, T> parser) {
    return new Setting<>(name, Kind.VALUE, label, allowed, defaultText, description, parser);
  }

  public static <T> Setting<Optional<T>> optional(
      String name, String label, String allowed, String description, Function<String, T> parser) {
    return of(name, label, allowed, "", description, orEmpty(parser));
  }

  public static Setting<Boolean> bool(String name, boolean fallback, String description) {
    return new Setting<>(
        name, Kind.SWITCH, "", "true or false", "" + fallback, description, Values::bool);
  }

  public static Setting<Integer> integer(
      String name, int fallback, int min, int max, String description) {
    String allowed = "a whole number from " + min + " to " + max;
    return of(name, "N", allowed, "" + fallback, description, Values.integer(min, max));
  }

  public static Setting<Integer> port(String name, int fallback, String description) {
    String allowed = "a port from 1 to 65535, or 0 for any unused one";
    return of(name, "PORT", allowed, "" + fallback, description, Values.integer(0, 65_535));
  }

  /** The default and the bounds are written as users do: 250ms, 30s, 5m, 2h, 7d. */
  public static Setting<Duration> duration(
      String name, String fallback, String min, String max, String description) {
    String allowed = "a duration from " + min + " to " + max + " (ms, s, m, h, d)";
    return of(
        name, "TIME", allowed, fallback, description, Values.within(Values::duration, min, max));
  }

  /** The default and the bounds are written as users do: 512KB, 8MB, 2GB, in powers of 1024. */
  public static Setting<Long> bytes(
      String name, String fallback, String min, String max, String description) {
    String allowed = "a size from " + min + " to " + max;
    return of(name, "SIZE", allowed, fallback, description, Values.within(Values::bytes, min, max));
  }

  public static <E extends Enum<E>> Setting<E> choice(String name, E fallback, String description) {
    List<E> choices = List.of(fallback.getDeclaringClass().getEnumConstants());
    List<String> words = choices.stream().map(Values::word).toList();
    String allowed = "one of " + String.join(", ", words);
    return of(name, "WORD", allowed, Values.word(fallback), description, Values.oneOf(choices));
  }

  public static Setting<String> text(String name, String fallback, String description) {
    return of(name, "TEXT", "text", fallback, description, Function.identity());
  }

  public static Setting<Optional<String>> optionalText(String name, String description) {
    return optional(name, "TEXT", "text", description, Function.identity());
  }

  /** Values separated by commas; none by default. */
  public static Setting<List<String>> list(String name, String description) {
    Function<String, List<String>> parser =
        text ->
            Arrays.stream(text.split(",")).map(String::strip).filter(s -> !s.isEmpty()).toList();
    return of(name, "A,B", "values separated by commas", "", description, parser);
  }

  public static Setting<Optional<URI>> url(String name, String description) {
    String allowed = "an http or https URL without a user name or password";
    return optional(name, "URL", allowed, description, Values::url);
  }

  public static Setting<Optional<Path>> file(String name, String description) {
    return optional(name, "FILE", "a readable file", description, Values::readableFile);
  }

  public static Setting<Optional<String>> secret(String name, String description) {
    return new Setting<>(
        name, Kind.SECRET, "", "text", "", description, orEmpty(Function.identity()));
  }

  /**
   * Entries given as {@code --name key=value}, as {@code name.key=value} in a config file, or as a
   * variable whose name goes on with the key. Their values may be secrets.
   */
  public static Setting<Map<String, String>> properties(String name, String description) {
    return new Setting<>(
        name, Kind.PROPERTIES, "KEY=VALUE", "key=value", "", description, text -> Map.of());
  }

  public String flag() {
    return "--" + name;
  }

  public String variable() {
    return "QASTREAM_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  /** For a secret, the setting that names a file holding it. */
  public Setting<Optional<Path>> secretFile() {
    return file(name + "-file", "A file that holds the value of " + name + ".");
  }

  private static <T> Function<String, Optional<T>> orEmpty(Function<String, T> parser) {
    return text -> text.isEmpty() ? Optional.empty() : Optional.of(parser.apply(text));
  }
}

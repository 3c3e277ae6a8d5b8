package dev.qastream.formats;

import dev.qastream.formats.export.Mapping;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a file that does not speak for itself.
 *
 * @param columns for a field such as {@code body}, the column that holds it
 * @param dateOrder null to work it out from the file
 * @param encoding for files without a byte-order mark; null to work it out from the file
 */
public record ReadOptions(
    Map<String, String> columns, @Nullable DateOrder dateOrder, @Nullable Charset encoding) {
  public static final ReadOptions DEFAULT = new ReadOptions(Map.of(), null, null);

  public ReadOptions {
    columns = Map.copyOf(columns);
  }

  /**
   * Reads the values of {@code --map FIELD=COLUMN}, {@code --date-order} and {@code --encoding}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static ReadOptions parse(
      List<String> mappings, @Nullable String dateOrder, @Nullable String encoding) {
    return new ReadOptions(
        parseColumns(mappings),
        dateOrder == null ? null : parseDateOrder(dateOrder),
        encoding == null ? null : parseEncoding(encoding));
  }

  private static Map<String, String> parseColumns(List<String> mappings) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (String mapping : mappings) {
      String[] sides = mapping.split("=", 2);
      if (sides.length < 2 || sides[1].isBlank()) {
        throw new IllegalArgumentException(
            "--map takes FIELD=COLUMN, such as body=Content, not '" + mapping + "'");
      }
      if (!Mapping.isField(sides[0].strip())) {
        throw new IllegalArgumentException(
            "--map knows no field '" + sides[0] + "'. The fields are " + Mapping.fields());
      }
      columns.put(sides[0].strip(), sides[1].strip());
    }
    return columns;
  }

  private static DateOrder parseDateOrder(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "dmy" -> DateOrder.DMY;
      case "mdy" -> DateOrder.MDY;
      default ->
          throw new IllegalArgumentException("--date-order takes dmy or mdy, not '" + name + "'");
    };
  }

  private static Charset parseEncoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--encoding takes a name such as windows-1252 or UTF-16LE, not '" + name + "'", e);
    }
  }
}

package dev.qastream.formats.export;

import dev.qastream.formats.cell.BadValueException;
import dev.qastream.formats.cell.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code --map FIELD=COLUMN} says. A column is a name, or {@code #3} for the third. */
public final class Mapping {
  private final Map<String, String> columns;

  Mapping(Map<String, String> columns) {
    this.columns = new TreeMap<>(columns);
  }

  public static boolean isField(String field) {
    return Column.ofLabel(withoutSide(field)).isPresent();
  }

  public static String fields() {
    return Arrays.stream(Column.values()).map(Column::label).collect(Collectors.joining(", "))
        + "; before each, answer. or question. where a record holds both";
  }

  /** The type that {@code type=question} or {@code type=answer} gives to every record. */
  @Nullable String type() {
    return columns.entrySet().stream()
        .filter(Mapping::isConstant)
        .map(entry -> Column.key(entry.getValue()))
        .findAny()
        .orElse(null);
  }

  List<Slot> slots(List<String> names) {
    List<Slot> slots = new ArrayList<>();
    for (Map.Entry<String, String> entry : columns.entrySet()) {
      int index = isConstant(entry) ? -1 : indexOf(entry.getValue(), names);
      if (index >= 0) {
        Column column = Column.ofLabel(withoutSide(entry.getKey())).orElseThrow();
        slots.add(new Slot(index, side(entry.getKey()), column, Slot.MAPPED));
      }
    }
    return slots;
  }

  /** A mapped column that is not among the names, quoted; null if all are. */
  @Nullable String missingFrom(List<String> names) {
    return columns.entrySet().stream()
        .filter(entry -> !isConstant(entry) && indexOf(entry.getValue(), names) < 0)
        .map(entry -> BadValueException.quote(entry.getValue()))
        .findFirst()
        .orElse(null);
  }

  private static boolean isConstant(Map.Entry<String, String> entry) {
    return Column.key(entry.getKey()).equals("type")
        && List.of("question", "answer").contains(Column.key(entry.getValue()));
  }

  private static int indexOf(String column, List<String> names) {
    if (column.matches("#[1-9]\\d{0,3}")) {
      int index = Integer.parseInt(column.substring(1)) - 1;
      return index < names.size() ? index : -1;
    }
    int exact = names.indexOf(column);
    return exact >= 0
        ? exact
        : names.stream().map(Column::key).toList().indexOf(Column.key(column));
  }

  private static Side side(String field) {
    String name = field.toLowerCase(Locale.ROOT);
    if (name.startsWith("question.")) {
      return Side.QUESTION;
    }
    return name.startsWith("answer.") ? Side.ANSWER : Side.OWN;
  }

  private static String withoutSide(String field) {
    return side(field) == Side.OWN ? field : field.substring(field.indexOf('.') + 1);
  }
}

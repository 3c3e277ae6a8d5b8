package dev.qastream.formats.export;

import dev.qastream.formats.cell.Cells;
import dev.qastream.formats.cell.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a record that belong to one post, comment, user or link. */
final class Part {
  private static final Set<Column> TEXT =
      EnumSet.of(Column.TITLE, Column.BODY, Column.MARKDOWN, Column.TAGS, Column.AUTHOR_NAME);
  private static final Set<String> NULLS = Set.of("na", "n/a", "null", "none", "nan", "nat", "\\n");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}");
  private static final int LONGEST_TITLE = 300;

  private final List<Slot> slots = new ArrayList<>();
  private final @Nullable Slot looseQuestion;

  /** Keeps the surest slot of each column; of bodies and names, the others as fallbacks. */
  Part(List<Slot> candidates) {
    Set<Column> taken = EnumSet.noneOf(Column.class);
    for (Slot slot : candidates.stream().sorted(Comparator.comparingInt(Slot::rank)).toList()) {
      if (taken.add(slot.column())
          || slot.column() == Column.AUTHOR_NAME
          || slot.rank() == Slot.LOOSE) {
        slots.add(slot);
      }
    }
    looseQuestion =
        slots.stream()
            .filter(slot -> slot.side() == Side.QUESTION && slot.rank() == Slot.LOOSE)
            .findFirst()
            .orElse(null);
  }

  /** The place of the column in the record; -1 if it has none. */
  int indexOf(Column column) {
    return slots.stream()
        .filter(s -> s.column() == column)
        .mapToInt(Slot::index)
        .findFirst()
        .orElse(-1);
  }

  boolean has(Column column) {
    return indexOf(column) >= 0;
  }

  /**
   * @param bareAuthors the columns named just {@code user} or the like, which hold a name or an id
   */
  Cells read(List<@Nullable String> values, Set<Integer> bareAuthors) {
    Cells cells = Cells.ofExport();
    for (Slot slot : slots) {
      String value = values.get(slot.index());
      boolean number =
          value != null && bareAuthors.contains(slot.index()) && NUMBER.matcher(value).matches();
      Column column = number && !has(Column.AUTHOR_ID) ? Column.AUTHOR_ID : slot.column();
      cells.put(column, value == null || TEXT.contains(column) ? value : typed(value));
    }
    String question = looseQuestion == null ? null : values.get(looseQuestion.index());
    if (question != null && (isTitle(question) || !question.equals(cells.get(Column.BODY)))) {
      cells.put(Column.TITLE, question);
    }
    return cells;
  }

  static @Nullable String typed(@Nullable String value) {
    String text = value == null ? "" : value.strip();
    return text.isEmpty() || (text.length() <= 4 && NULLS.contains(text.toLowerCase(Locale.ROOT)))
        ? null
        : text;
  }

  private static boolean isTitle(String question) {
    return question.length() <= LONGEST_TITLE
        && question.strip().indexOf('\n') < 0
        && !question.stripLeading().startsWith("<p>");
  }
}

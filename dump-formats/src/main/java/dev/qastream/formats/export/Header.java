package dev.qastream.formats.export;

import dev.qastream.formats.cell.Aliases;
import dev.qastream.formats.cell.Column;
import dev.qastream.formats.row.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names of an export's columns, and what each means by itself. */
final class Header {
  /** Names that few tables but Stack Exchange's have. */
  private static final Set<String> TELLING =
      Set.of(
          "posttypeid",
          "questionid",
          "answerid",
          "acceptedanswerid",
          "owneruserid",
          "answercount",
          "postlink",
          "lastactivitydate");

  /** Columns of Posts that qastream has no use for, and a data frame's index. */
  private static final Set<String> IGNORED =
      Set.of(
          "commentcount",
          "favoritecount",
          "lasteditoruserid",
          "lasteditordisplayname",
          "communityowneddate",
          "unnamed0",
          "index",
          "");

  private static final Set<String> BARE_AUTHORS = Set.of("user", "author", "owner");

  private final List<String> keys;
  private final Table table;
  private final List<Slot> slots;
  private final boolean allKnown;
  private final boolean mapped;

  Header(List<String> names, Mapping mapping) {
    keys = names.stream().map(Column::key).toList();
    List<Slot> found = mapping.slots(names);
    mapped = !found.isEmpty();
    table =
        found.stream().anyMatch(s -> s.column() == Column.TITLE) || mapping.type() != null
            ? Table.POSTS
            : Aliases.table(names);
    Set<Integer> taken = found.stream().map(Slot::index).collect(Collectors.toSet());
    boolean unknown = false;
    for (int i = 0; i < names.size(); i++) {
      Slot slot = taken.contains(i) ? null : Slot.of(i, names.get(i), table);
      if (slot != null) {
        found.add(slot);
      }
      unknown |= slot == null && !taken.contains(i) && !IGNORED.contains(keys.get(i));
    }
    allKnown = !unknown;
    slots = table == Table.POSTS ? Joins.resolve(found) : found;
  }

  Table table() {
    return table;
  }

  List<Slot> slots() {
    return new ArrayList<>(slots);
  }

  String key(int index) {
    return keys.get(index);
  }

  boolean has(Predicate<Slot> test) {
    return slots.stream().anyMatch(test);
  }

  boolean has(Side side, Column column) {
    return has(slot -> slot.side() == side && slot.column() == column);
  }

  boolean hasBody(Side side) {
    return has(slot -> slot.side() == side && slot.isBody());
  }

  /** Whether the answer in a record is there because it is the accepted one. */
  boolean answerIsAccepted() {
    return has(s -> s.side() == Side.ANSWER && s.isBody() && key(s.index()).startsWith("accepted"));
  }

  Set<Integer> bareAuthors() {
    return IntStream.range(0, keys.size())
        .filter(index -> BARE_AUTHORS.contains(keys.get(index)))
        .boxed()
        .collect(Collectors.toSet());
  }

  /**
   * Whether these are the columns of posts. An {@code id} and a {@code title} are in many tables,
   * and an unknown column beside them may be the body, so a table without a body must be surer.
   */
  boolean isRecognised() {
    if (table != Table.POSTS) {
      return true;
    }
    boolean telling = mapped || keys.stream().anyMatch(TELLING::contains);
    if (has(Slot::isBody)) {
      return telling
          || has(slot -> slot.isBody() && (slot.rank() == 0 || slot.side() != Side.OWN))
          || has(slot -> slot.column() == Column.TITLE || slot.column() == Column.PARENT_ID);
    }
    return slots.size() > 1
        && has(slot -> slot.column() == Column.ID || slot.column() == Column.URL)
        && (telling || allKnown);
  }
}

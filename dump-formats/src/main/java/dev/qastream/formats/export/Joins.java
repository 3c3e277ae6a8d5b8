package dev.qastream.formats.export;

import dev.qastream.formats.cell.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Sorts out the names that a join repeats. */
final class Joins {
  private Joins() {}

  /** A second body is a second post. Of any other repeat that is left, the first counts. */
  static List<Slot> resolve(List<Slot> slots) {
    List<Slot> own = slots.stream().filter(slot -> slot.side() == Side.OWN).toList();

    List<Slot> bodies =
        own.stream()
            .filter(Slot::isBody)
            .findFirst()
            .map(body -> twins(body, own))
            .orElse(List.of());
    List<Slot> posts =
        own.stream()
            .filter(slot -> slot.column() == Column.REPUTATION)
            .findFirst()
            .map(reputation -> withoutUsers(slots, reputation, Math.max(1, bodies.size())))
            .orElse(slots);
    return bodies.size() < 2 ? posts : twoPosts(posts, bodies.get(0), bodies.get(1));
  }

  /** Users has Views, an Id and a CreationDate too: those that stand nearest to Reputation. */
  private static List<Slot> withoutUsers(List<Slot> slots, Slot reputation, int posts) {
    List<Slot> kept = new ArrayList<>(slots);
    kept.removeIf(slot -> slot.column() == Column.VIEW_COUNT && slot.rank() > 0);
    for (Column column : List.of(Column.ID, Column.CREATED_AT)) {
      List<Slot> repeats =
          slots.stream()
              .filter(s -> s.side() == Side.OWN && s.column() == column && s.rank() == 0)
              .toList();
      if (repeats.size() > posts) {
        // In a tie, the first of all is the post's.
        Comparator<Slot> nearest =
            Comparator.comparingInt((Slot slot) -> Math.abs(slot.index() - reputation.index()))
                .thenComparing(repeats.get(0)::equals);
        kept.remove(Collections.min(repeats, nearest));
      }
    }
    return kept;
  }

  private static List<Slot> twoPosts(List<Slot> slots, Slot firstBody, Slot secondBody) {
    int split = startOfSecond(slots, firstBody, secondBody);
    List<Slot> titles = slots.stream().filter(slot -> slot.column() == Column.TITLE).toList();
    boolean answerFirst =
        titles.size() == 1 && titles.get(0).index() >= split && split < secondBody.index();
    Side first = answerFirst ? Side.ANSWER : Side.QUESTION;
    Side second = answerFirst ? Side.QUESTION : Side.ANSWER;
    List<Slot> sided = new ArrayList<>();
    for (Slot slot : slots) {
      List<Slot> twins = twins(slot, slots);
      if (slot.side() != Side.OWN
          || (twins.size() == 1 && (slot.onlyQuestionsHave() || slot.onlyAnswersHave()))) {
        sided.add(slot);
      } else if (twins.size() == 1) {
        sided.add(slot.on(slot.index() < split ? first : second));
      } else if (slot.equals(twins.get(0))) {
        Slot other =
            twins.stream().skip(1).filter(s -> s.index() >= split).findFirst().orElse(twins.get(1));
        sided.add(slot.on(first));
        sided.add(other.on(second));
      }
    }
    return sided;
  }

  /** The last Id between the bodies, else the first repeated name after the first body. */
  private static int startOfSecond(List<Slot> slots, Slot firstBody, Slot secondBody) {
    List<Slot> between =
        slots.stream()
            .filter(slot -> slot.index() > firstBody.index() && slot.index() <= secondBody.index())
            .toList();
    Stream<Slot> ids = between.stream().filter(slot -> slot.column() == Column.ID);
    return ids.reduce((one, other) -> other)
        .or(
            () ->
                between.stream()
                    .filter(slot -> !twins(slot, slots).get(0).equals(slot))
                    .findFirst())
        .orElse(secondBody)
        .index();
  }

  /** The slots of the same name, itself among them. */
  private static List<Slot> twins(Slot slot, List<Slot> slots) {
    return slots.stream()
        .filter(
            s -> s.side() == slot.side() && s.column() == slot.column() && s.rank() == slot.rank())
        .toList();
  }
}

package dev.qastream.formats.export;

import dev.qastream.formats.cell.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Sorts out the names that a join repeats. */
final class Joins {
  private Joins() {}

  /** A second body is a second post. Any other repeat comes from Users and is dropped later. */
  static List<Slot> resolve(List<Slot> slots) {
    List<Slot> own = slots.stream().filter(slot -> slot.side() == Side.OWN).toList();
    boolean users = own.stream().anyMatch(slot -> slot.column() == Column.REPUTATION);
    List<Slot> posts = users ? withoutUsers(slots) : slots;
    List<Slot> bodies =
        own.stream()
            .filter(Slot::isBody)
            .findFirst()
            .map(body -> twins(body, own))
            .orElse(List.of());
    return bodies.size() < 2 ? posts : twoPosts(posts, bodies.get(0), bodies.get(1));
  }

  /** Users has Views, and when it comes first in a join, the first Id and CreationDate too. */
  private static List<Slot> withoutUsers(List<Slot> slots) {
    List<Slot> ids = slots.stream().filter(s -> s.column() == Column.ID && s.rank() == 0).toList();
    int second = ids.size() > 1 ? ids.get(1).index() : 0;
    List<Slot> before = slots.stream().filter(slot -> slot.index() < second).toList();
    boolean usersFirst =
        before.stream().anyMatch(slot -> slot.column() == Column.REPUTATION)
            && before.stream()
                .noneMatch(
                    s -> s.isBody() || s.column() == Column.TITLE || s.column() == Column.TYPE);
    return slots.stream()
        .filter(slot -> slot.column() != Column.VIEW_COUNT || slot.rank() <= 0)
        .filter(s -> !usersFirst || s.index() >= second || s.column() == Column.AUTHOR_NAME)
        .toList();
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

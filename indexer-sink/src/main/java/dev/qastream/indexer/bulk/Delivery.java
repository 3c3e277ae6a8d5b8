package dev.qastream.indexer.bulk;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Operations on their way to OpenSearch, and what has become of each. For one thread. */
public final class Delivery {
  private final List<Operation> waiting;
  private final Map<Operation, String> refused = new LinkedHashMap<>();
  private int applied;
  private int superseded;

  Delivery(Collection<Operation> operations) {
    waiting = new ArrayList<>(operations);
  }

  public int applied() {
    return applied;
  }

  public int superseded() {
    return superseded;
  }

  /** The operations that OpenSearch will never take, each with the reason. */
  public Map<Operation, String> refused() {
    return refused;
  }

  List<Operation> waiting() {
    return waiting;
  }

  /** The first waiting operations that fit into a request; at least one. */
  List<Operation> next(long maxBytes) {
    int count = 1;
    long bytes = waiting.get(0).size();
    while (count < waiting.size() && bytes + waiting.get(count).size() <= maxBytes) {
      bytes += waiting.get(count++).size();
    }
    return List.copyOf(waiting.subList(0, count));
  }

  /** Takes the answers to what {@link #next} gave; what is to be sent again keeps its place. */
  void settle(List<Answer> answers) {
    List<Operation> sent = waiting.subList(0, answers.size());
    sent.clear();
    for (Answer answer : answers) {
      switch (answer.verdict()) {
        case APPLIED -> applied++;
        case SUPERSEDED -> superseded++;
        case REFUSED -> refused.put(answer.operation(), answer.reason());
        case AGAIN -> sent.add(answer.operation());
      }
    }
  }

  void supersede(Set<Operation> outdated) {
    waiting.removeIf(outdated::contains);
    superseded += outdated.size();
  }
}

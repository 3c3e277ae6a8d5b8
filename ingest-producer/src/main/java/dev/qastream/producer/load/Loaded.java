package dev.qastream.producer.load;

import dev.qastream.producer.source.KnownSource;
import java.util.List;

/**
 * What came of one file.
 *
 * @param refusals for the file or each entry that could not be read, a message that names it
 */
public record Loaded(List<Delivery> deliveries, List<String> refusals) {
  public static final Loaded NOTHING = new Loaded(List.of(), List.of());

  public static Loaded refused(String message) {
    return new Loaded(List.of(), List.of(message));
  }

  public boolean isEmpty() {
    return deliveries.isEmpty() && refusals.isEmpty();
  }

  /** Leaves out what has been said of this file already, and a source that is still being read. */
  public Loaded newsSince(Loaded told) {
    List<KnownSource> known = told.deliveries.stream().map(Delivery::source).toList();
    return new Loaded(
        deliveries.stream()
            .filter(sent -> !known.contains(sent.source()))
            .filter(
                sent -> sent.source().hasEnded() || sent.source().progress().getProblem() != null)
            .toList(),
        refusals.stream().filter(refusal -> !told.refusals.contains(refusal)).toList());
  }

  /** Whether a part was refused or ends unfinished. */
  public boolean hasProblems() {
    return !refusals.isEmpty()
        || deliveries.stream().anyMatch(sent -> sent.source().progress().getProblem() != null);
  }
}

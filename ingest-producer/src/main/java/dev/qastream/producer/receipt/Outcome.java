package dev.qastream.producer.receipt;

import dev.qastream.producer.load.Delivery;
import dev.qastream.schemas.Progress;
import dev.qastream.schemas.Receipt;
import org.jspecify.annotations.Nullable;

/**
 * A delivery and what the processor made of it.
 *
 * @param counts this delivery's share of the source's receipt; null while it is not processed
 */
public record Outcome(Delivery delivery, @Nullable Counts counts) {
  static Outcome of(Delivery delivery, Receipt receipt) {
    Counts total = Counts.of(receipt);
    if (delivery.copy()) {
      return new Outcome(delivery, total.repeated());
    }
    Receipt earlier = delivery.earlier();
    return new Outcome(delivery, earlier == null ? total : total.since(Counts.of(earlier)));
  }

  public Progress progress() {
    return delivery.source().progress();
  }

  /** Whether the source was cut short or had records rejected. */
  public boolean isDamaged() {
    return progress().getProblem() != null || (counts != null && counts.rejected() > 0);
  }

  public Outcome plusDeleted(long more) {
    return new Outcome(delivery, counts == null ? null : counts.plusDeleted(more));
  }
}

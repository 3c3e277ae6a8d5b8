package dev.qastream.producer.receipt;

import dev.qastream.schemas.Receipt;
import java.util.Map;
import java.util.TreeMap;

/** What became of a source's records. */
public record Counts(
    long created,
    long updated,
    long unchanged,
    long stale,
    long skipped,
    long rejected,
    long deleted,
    long maskedSecrets,
    Map<String, Long> skipReasons) {

  static Counts of(Receipt receipt) {
    return new Counts(
        receipt.getCreated(),
        receipt.getUpdated(),
        receipt.getUnchanged(),
        receipt.getStale(),
        receipt.getSkipped(),
        receipt.getRejected(),
        receipt.getDeleted(),
        receipt.getMaskedSecrets(),
        new TreeMap<>(receipt.getSkipReasons()));
  }

  public long read() {
    return created + updated + unchanged + stale + skipped + rejected;
  }

  /** The same records met a second time, when they change nothing. */
  Counts repeated() {
    return new Counts(
        0, 0, created + updated + unchanged, stale, skipped, rejected, 0, 0, skipReasons);
  }

  Counts since(Counts earlier) {
    Map<String, Long> reasons = new TreeMap<>(skipReasons);
    reasons.replaceAll((reason, count) -> count - earlier.skipReasons.getOrDefault(reason, 0L));
    reasons.values().removeIf(count -> count == 0);
    return new Counts(
        created - earlier.created,
        updated - earlier.updated,
        unchanged - earlier.unchanged,
        stale - earlier.stale,
        skipped - earlier.skipped,
        rejected - earlier.rejected,
        deleted - earlier.deleted,
        maskedSecrets - earlier.maskedSecrets,
        reasons);
  }

  Counts plusDeleted(long more) {
    return new Counts(
        created,
        updated,
        unchanged,
        stale,
        skipped,
        rejected,
        deleted + more,
        maskedSecrets,
        skipReasons);
  }
}

package dev.qastream.processor.message;

import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Counts toward a source's receipt. Tallies add up to the same sum in any order. */
public final class Tally {
  private static final int MOST_REASONS = 32;

  /** Stored by ordinal: add a count only at the end. */
  public enum Count {
    DATA_CHUNKS,
    INSTRUCTIONS,
    /** Parts of instructions that were sent out, less those that are done. */
    OPEN_PARTS,
    READ,
    CREATED,
    UPDATED,
    UNCHANGED,
    STALE,
    SKIPPED,
    REJECTED,
    DELETED,
    MASKED_SECRETS,
    SURVEYED,
    MISSING
  }

  private final long[] counts = new long[Count.values().length];
  private final Map<String, Long> skipReasons = new TreeMap<>();

  public Tally add(Count count, long amount) {
    counts[count.ordinal()] += amount;
    return this;
  }

  public void skip(String reason) {
    add(Count.SKIPPED, 1);
    addReason(reason, 1);
  }

  public void addAll(Tally other) {
    Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    other.skipReasons.forEach(this::addReason);
  }

  public void reset(Count count) {
    counts[count.ordinal()] = 0;
  }

  public long get(Count count) {
    return counts[count.ordinal()];
  }

  public Map<String, Long> skipReasons() {
    return new TreeMap<>(skipReasons);
  }

  public boolean isEmpty() {
    return Arrays.stream(counts).allMatch(count -> count == 0);
  }

  public void pack(Packer out) {
    out.number(counts.length);
    Arrays.stream(counts).forEach(out::number);
    out.number(skipReasons.size());
    skipReasons.forEach((reason, count) -> out.text(reason).number(count));
  }

  public static Tally unpack(Unpacker in) {
    var tally = new Tally();
    for (int i = 0, stored = in.smallNumber(); i < stored; i++) {
      tally.counts[i] = in.number();
    }
    for (long left = in.number(); left > 0; left--) {
      tally.skipReasons.put(in.text(), in.number());
    }
    return tally;
  }

  private void addReason(String reason, long count) {
    boolean room = skipReasons.size() < MOST_REASONS || skipReasons.containsKey(reason);
    skipReasons.merge(room ? reason : "other reasons", count, Long::sum);
  }
}

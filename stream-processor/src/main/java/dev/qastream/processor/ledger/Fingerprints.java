package dev.qastream.processor.ledger;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.qastream.formats.row.Field;
import dev.qastream.processor.message.Patch;
import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each field that any source has stated: a fingerprint of its value, and that value's date. */
final class Fingerprints {
  private static final int FIELDS = Field.values().length;
  private static final Hasher64 HASH = Hashing.xxh3_64();
  private static final long NULL = 0;

  private final long[] prints = new long[FIELDS];
  private final long[] dates = new long[FIELDS];
  private int known;

  /**
   * @param news the fields that were taken over
   * @param changed whether any of them has another value than before
   * @param overruled whether a field was refused because a newer value is known
   */
  record Difference(Patch news, boolean changed, boolean overruled) {}

  /** Takes over each stated field unless its known value is newer. */
  Difference merge(Patch stated, long asOf, boolean winsTies) {
    var news = new Patch();
    boolean changed = false;
    boolean overruled = false;
    for (Field field : stated.stated()) {
      int i = field.ordinal();
      long print = print(stated.raw(field));
      boolean differs = print != prints[i];
      if (knows(field) && (asOf < dates[i] || (asOf == dates[i] && !winsTies))) {
        overruled |= differs;
        continue;
      }
      if (differs || !knows(field)) {
        news.put(field, stated.raw(field));
      }
      changed |= differs;
      known |= 1 << i;
      prints[i] = print;
      dates[i] = asOf;
    }
    return new Difference(news, changed, overruled);
  }

  boolean knows(Field field) {
    return (known & (1 << field.ordinal())) != 0;
  }

  boolean hasValue(Field field) {
    return prints[field.ordinal()] != NULL;
  }

  boolean holds(Field field, byte[] value) {
    return prints[field.ordinal()] == print(value);
  }

  /** Whether there is enough for an event: more than a list of tags gives. */
  boolean describeAPost() {
    int tagsOnly = (1 << Field.TYPE.ordinal()) | (1 << Field.TAGS.ordinal());
    return hasValue(Field.TYPE) && (known & ~tagsOnly) != 0;
  }

  long newestDate() {
    return Arrays.stream(dates).max().orElseThrow();
  }

  void clear() {
    known = 0;
    Arrays.fill(prints, NULL);
    Arrays.fill(dates, 0);
  }

  /** Dates are written as their distance from {@code base}, which is mostly none. */
  void pack(Packer out, long base) {
    out.number(known);
    for (int left = known; left != 0; left &= left - 1) {
      int i = Integer.numberOfTrailingZeros(left);
      out.number(prints[i]).number(dates[i] - base);
    }
  }

  void unpack(Unpacker in, long base) {
    known = in.smallNumber();
    for (int left = known; left != 0; left &= left - 1) {
      int i = Integer.numberOfTrailingZeros(left);
      prints[i] = in.number();
      dates[i] = in.number() + base;
    }
  }

  /** A short value is its own fingerprint, which is exact and takes less room than a hash. */
  private static long print(byte @Nullable [] value) {
    if (value == null) {
      return NULL;
    }
    if (value.length >= Long.BYTES) {
      return HASH.hashBytesToLong(value);
    }
    long print = 1;
    for (byte next : value) {
      print = (print << 8) | (next & 0xFF);
    }
    return print;
  }
}

package dev.qastream.index.document;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import java.util.Locale;

/** The forms in which ids, tags and names are matched exactly. */
public final class Keys {
  /** Far above any real tag or name, and far below the size at which Lucene refuses a term. */
  private static final int MAX_LENGTH = 512;

  private static final Hasher64 HASH = Hashing.xxh3_64();

  private Keys() {}

  /** An id as a number, which is much cheaper than text to sort by, group by and count. */
  public static long of(String id) {
    return HASH.hashCharsToLong(id);
  }

  /** An id, a tag, a site or a language, whatever its case. */
  public static String keyword(String value) {
    int end = Math.min(value.length(), MAX_LENGTH);
    return value.substring(0, end).toLowerCase(Locale.ROOT);
  }

  /** A person's name, marked so that it cannot be taken for an id. */
  public static String name(String name) {
    return "@" + keyword(name.strip());
  }
}

package dev.qastream.formats;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches for ASCII characters in UTF-8, eight bytes at a step. Ranges exclude their end. */
public final class Bytes {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

  private Bytes() {}

  /** The first index of the character, or {@code to}. */
  public static int find(byte[] data, int from, int to, char wanted) {
    return find(data, from, to, wanted, wanted);
  }

  /** The first index of either character, or {@code to}. */
  public static int find(byte[] data, int from, int to, char one, char other) {
    int i = from;
    for (; i + Long.BYTES <= to; i += Long.BYTES) {
      long word = (long) WORDS.get(data, i);
      long hits = matches(word, one) | matches(word, other);
      if (hits != 0) {
        return i + (Long.numberOfTrailingZeros(hits) >>> 3);
      }
    }
    while (i < to && data[i] != one && data[i] != other) {
      i++;
    }
    return i;
  }

  public static int count(byte[] data, int from, int to, char wanted) {
    int count = 0;
    int i = from;
    for (; i + Long.BYTES <= to; i += Long.BYTES) {
      count += Long.bitCount(matches((long) WORDS.get(data, i), wanted));
    }
    for (; i < to; i++) {
      count += data[i] == wanted ? 1 : 0;
    }
    return count;
  }

  /** Whether the ASCII text stands at {@code from} and ends by {@code to}. */
  public static boolean startsWith(byte[] data, int from, int to, String text) {
    if (to - from < text.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (data[from + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public static boolean startsWithByteOrderMark(byte[] data, int from, int to) {
    return to - from >= 3
        && data[from] == (byte) 0xef
        && data[from + 1] == (byte) 0xbb
        && data[from + 2] == (byte) 0xbf;
  }

  /** The first index that holds no space, tab or line end, or {@code to}. */
  public static int skipSpace(byte[] data, int from, int to) {
    int i = from;
    while (i < to && isSpace(data[i])) {
      i++;
    }
    return i;
  }

  public static boolean isSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\r' || b == '\t';
  }

  /** Sets the top bit of each byte of the word that equals the character, and no other bit. */
  private static long matches(long word, char wanted) {
    long difference = word ^ (ONES * wanted);
    return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
  }
}

package dev.qastream.index.document;

import dev.qastream.index.analysis.Word;
import java.util.Locale;

/**
 * The terms of short ASCII words that have no parts, which is most of any text. A word and its term
 * take two longs, so that a lookup is one read of memory: waiting for those reads would be half of
 * the indexer's work. For one thread.
 *
 * <p>The longs hold the word's characters, the first one lowest, then the length of its term and
 * that term's last character. Up to there, a stem is the word in lower case.
 */
final class ShortWords {
  static final int ABSENT = -1;

  private static final int MAX_LENGTH = 14;
  private static final int TERM_LENGTH_SHIFT = 48;
  private static final int TERM_END_SHIFT = 56;
  private static final long CHARACTERS = (1L << TERM_LENGTH_SHIFT) - 1;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final int SLOT_BITS = 17;
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final long[] slots = new long[2 << SLOT_BITS];

  /** The slot of the word at {@code [start, end)}, or {@link #ABSENT}. */
  int find(String text, int start, int end) {
    if (end - start > MAX_LENGTH) {
      return ABSENT;
    }
    long head = pack(text, start, end);
    long tail = pack(text, start + Long.BYTES, end);
    int slot = slotOf(head, tail);
    return slots[slot] == head && (slots[slot + 1] & CHARACTERS) == tail ? slot : ABSENT;
  }

  /** Keeps the word, in place of another, if it is of the kind that fits. */
  void offer(Word word) {
    if (fits(word)) {
      String surface = word.surface();
      long head = pack(surface, 0, surface.length());
      long tail = pack(surface, Long.BYTES, surface.length());
      long termLength = word.term().length();
      long termEnd = word.term().charAt(word.term().length() - 1);
      int slot = slotOf(head, tail);
      slots[slot] = head;
      slots[slot + 1] = tail | (termLength << TERM_LENGTH_SHIFT) | (termEnd << TERM_END_SHIFT);
    }
  }

  void addTerm(int slot, TermList terms) {
    long tail = slots[slot + 1];
    terms.add(lowerCase(slots[slot]), lowerCase(tail), (byte) (tail >> TERM_LENGTH_SHIFT));
    terms.changeLast((byte) (tail >> TERM_END_SHIFT));
  }

  void addExact(int slot, int length, TermList terms) {
    terms.add(lowerCase(slots[slot]), lowerCase(slots[slot + 1]), length);
  }

  private static boolean fits(Word word) {
    String surface = word.surface();
    if (surface.length() > MAX_LENGTH || !word.parts().isEmpty()) {
      return false;
    }
    for (int i = 0; i < surface.length(); i++) {
      if (!TermList.needsNoEscape(surface.charAt(i))) {
        return false;
      }
    }
    return word.exact().equals(surface.toLowerCase(Locale.ROOT))
        && word.exact().regionMatches(0, word.term(), 0, word.term().length() - 1);
  }

  /** Up to eight characters. One beyond ASCII becomes a byte that no kept word has. */
  private static long pack(String text, int start, int end) {
    long packed = 0;
    for (int i = Math.min(end, start + Long.BYTES) - 1; i >= start; i--) {
      packed = (packed << Byte.SIZE) | Math.min(text.charAt(i), 0xFF);
    }
    return packed;
  }

  /** Of eight ASCII characters: each sum sets a byte's top bit from some letter on. */
  private static long lowerCase(long packed) {
    long fromA = packed + (0x80 - 'A') * EACH_BYTE;
    long pastZ = packed + (0x7F - 'Z') * EACH_BYTE;
    return packed | ((fromA & ~pastZ & (EACH_BYTE << 7)) >>> 2);
  }

  private static int slotOf(long head, long tail) {
    return 2 * (int) (((head + 31 * tail) * SPREAD) >>> (Long.SIZE - SLOT_BITS));
  }
}

package dev.qastream.index.document;

import dev.qastream.index.analysis.Word;

/**
 * The terms of short ASCII words that have no parts, which is most of any text. Each text is packed
 * into two longs, first character lowest, so that a lookup follows no reference: those cache misses
 * would be half of the indexer's work. For one thread.
 */
final class ShortWords {
  static final int ABSENT = -1;

  private static final int MAX_LENGTH = 2 * Long.BYTES;
  private static final int SLOT_BITS = 15;
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** A slot holds the word as written, then its term, then its exact form. */
  private static final int TERM = 2;

  private static final int EXACT = 4;
  private static final int SLOT_LONGS = 6;

  private final long[] slots = new long[SLOT_LONGS << SLOT_BITS];

  /** The slot of the word at {@code [start, end)}, or {@link #ABSENT}. */
  int find(String text, int start, int end) {
    if (end - start > MAX_LENGTH) {
      return ABSENT;
    }
    long head = pack(text, start, end);
    long tail = pack(text, start + Long.BYTES, end);
    int slot = slotOf(head, tail);
    return slots[slot] == head && slots[slot + 1] == tail ? slot : ABSENT;
  }

  /** Keeps the word, in place of another, if it is of the kind that fits. */
  void offer(Word word) {
    if (word.parts().isEmpty() && fits(word.surface()) && fits(word.term()) && fits(word.exact())) {
      String surface = word.surface();
      int slot =
          slotOf(pack(surface, 0, surface.length()), pack(surface, Long.BYTES, surface.length()));
      put(slot, surface);
      put(slot + TERM, word.term());
      put(slot + EXACT, word.exact());
    }
  }

  void addTerm(int slot, TermList terms) {
    terms.add(slots[slot + TERM], slots[slot + TERM + 1]);
  }

  void addExact(int slot, TermList terms) {
    terms.add(slots[slot + EXACT], slots[slot + EXACT + 1]);
  }

  private void put(int at, String text) {
    slots[at] = pack(text, 0, text.length());
    slots[at + 1] = pack(text, Long.BYTES, text.length());
  }

  private static boolean fits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!TermList.needsNoEscape(text.charAt(i))) {
        return false;
      }
    }
    return text.length() <= MAX_LENGTH;
  }

  /** Up to eight characters. One beyond ASCII becomes a byte that no kept word has. */
  private static long pack(String text, int start, int end) {
    long packed = 0;
    for (int i = Math.min(end, start + Long.BYTES) - 1; i >= start; i--) {
      packed = (packed << Byte.SIZE) | Math.min(text.charAt(i), 0xFF);
    }
    return packed;
  }

  private static int slotOf(long head, long tail) {
    return SLOT_LONGS * (int) (((head + 31 * tail) * SPREAD) >>> (Long.SIZE - SLOT_BITS));
  }
}

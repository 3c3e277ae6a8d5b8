package dev.qastream.formats.text.line;

import static dev.qastream.formats.text.token.Tokens.mix;

import dev.qastream.formats.text.token.Tokens;
import java.util.Arrays;

/**
 * A line as slots of the {@link LineModel}: first those for how it begins and ends, then those for
 * all that it holds. One instance reads many lines on one thread.
 */
public final class LineFeatures {
  public static final int SLOT_BITS = 16;

  /** How many of the slots describe the line's edges. */
  public static final int EDGES = 16;

  private static final int MOST_TOKENS = 60;

  private final int[] slots = new int[EDGES + 3 * MOST_TOKENS];
  private int size;

  public LineFeatures read(Tokens tokens) {
    size = 0;
    int last = tokens.size() - 2;
    addEdges(tokens, last);
    int previousWord = 0;
    int previousShape = 0;
    int previousIsWord = 0;
    for (int i = 1; i <= Math.min(last, MOST_TOKENS); i++) {
      int word = word(tokens, i);
      int shape = shape(tokens, i);
      // Every slot is written and then kept or not, which is faster than branches that mispredict.
      int isWord = tokens.isWord(i) ? 1 : 0;
      addIf(isWord, 20, word);
      addIf(isWord & previousIsWord, 21, mix(previousWord, word));
      addIf((shape != previousShape ? 1 : 0) | (1 - isWord), 22, mix(previousShape, shape));
      previousIsWord = isWord;
      previousWord = word;
      previousShape = shape;
    }
    return this;
  }

  public int[] toArray() {
    return Arrays.copyOf(slots, size);
  }

  /** The value of each slot after the edges, so that a long line does not outvote them. */
  public static float contentValue(int slots) {
    return (float) (2 / Math.sqrt(slots - EDGES + 4));
  }

  int size() {
    return size;
  }

  int slot(int index) {
    return slots[index];
  }

  private void addEdges(Tokens tokens, int last) {
    int first = word(tokens, 1);
    int firstTwo = mix(first, word(tokens, 2));
    int end = word(tokens, last);
    int length = Integer.SIZE - Integer.numberOfLeadingZeros(last * last);
    int signs = 0;
    for (int i = 1; i <= last; i++) {
      signs += tokens.isWord(i) ? 0 : 1;
    }
    add(0, 0);
    add(1, first);
    add(2, mix(first, shape(tokens, 1)));
    add(3, firstTwo);
    add(4, mix(firstTwo, word(tokens, 3)));
    add(5, word(tokens, 2));
    add(6, mix(mix(shape(tokens, 1), shape(tokens, 2)), shape(tokens, 3)));
    add(7, end);
    add(8, mix(end, word(tokens, last - 1)));
    add(9, mix(mix(shape(tokens, last), shape(tokens, last - 1)), shape(tokens, last - 2)));
    add(10, mix(shape(tokens, 1), shape(tokens, last)));
    add(11, mix(length, shape(tokens, last)));
    add(12, mix(length, shape(tokens, 1)));
    add(13, mix(length / 2, 8 * signs / (last + 1)));
    add(14, mix(first, shape(tokens, last)));
    add(15, mix(word(tokens, last - 1), shape(tokens, last)));
  }

  /** Names and numbers are too many to learn, so their shape stands for them. */
  private static int word(Tokens tokens, int index) {
    if (index < 1 || index >= tokens.size()) {
      return 0;
    }
    int shape = tokens.shape(index);
    return shape == Tokens.IDENTIFIER || shape == Tokens.NUMBER ? shape : tokens.hash(index);
  }

  private static int shape(Tokens tokens, int index) {
    if (index < 1 || index >= tokens.size()) {
      return 0;
    }
    return 2 * tokens.shape(index) + (tokens.spaced(index) ? 1 : 0);
  }

  private void add(int kind, int value) {
    addIf(1, kind, value);
  }

  private void addIf(int kept, int kind, int value) {
    slots[size] = mix(value, kind + 1) >>> (Integer.SIZE - SLOT_BITS);
    size += kept;
  }
}

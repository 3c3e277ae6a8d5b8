package dev.qastream.formats.text.token;

import java.util.Arrays;

/**
 * Text as hashed tokens: words, single signs and line breaks, with a line break at either end. One
 * instance reads many texts on one thread, and allocates nothing for a token.
 */
public final class Tokens {
  /** Shapes of words. A sign's shape is its character. */
  public static final int LOWER = 1;

  public static final int CAPITALISED = 2;
  public static final int UPPER = 3;
  public static final int NUMBER = 4;

  /** With an inner capital, a digit or an underscore. */
  public static final int IDENTIFIER = 5;

  public static final int BREAK = '\n';

  private static final int HAS_LOWER = 1;
  private static final int HAS_UPPER = 2;
  private static final int HAS_DIGIT = 4;
  private static final int HAS_UNDERSCORE = 8;
  private static final byte[] ASCII_KINDS = asciiKinds();
  private static final int MULTIPLIER = 0x01000193;

  private int[] folded = new int[128];
  private int[] exact = new int[128];
  private int[] shapes = new int[128];
  private int[] starts = new int[128];
  private int[] ends = new int[128];
  private char[] characters = new char[256];
  private int size;

  /** Replaces the tokens with those of the text's first {@code limit} characters. */
  public Tokens read(String text, int limit) {
    int end = Math.min(text.length(), limit);
    if (characters.length < end) {
      characters = new char[Math.max(end, 2 * characters.length)];
    }
    char[] chars = characters;
    text.getChars(0, end, chars, 0);
    size = 0;
    add(BREAK, BREAK, BREAK, 0, 0);
    int at = 0;
    while (at < end) {
      char c = chars[at];
      if (kind(c) != 0) {
        at = word(chars, at, end);
        continue;
      }
      boolean isSign = c > ' ' && c != '\u00a0';
      if (isSign || (c == BREAK && shapes[size - 1] != BREAK)) {
        int sign = c == '\u2019' ? '\'' : c;
        add(sign, sign, sign, at, at + 1);
      }
      at++;
    }
    add(BREAK, BREAK, BREAK, end, end);
    return this;
  }

  public int size() {
    return size;
  }

  /** The hash without regard to ASCII case. */
  public int hash(int index) {
    return folded[index];
  }

  /** Equals {@link #hash} for a token without capitals. */
  public int exactHash(int index) {
    return exact[index];
  }

  public int shape(int index) {
    return shapes[index];
  }

  public boolean isWord(int index) {
    return shapes[index] <= IDENTIFIER;
  }

  /** Whether white space stands before the token, which must not be the first. */
  public boolean spaced(int index) {
    return starts[index] > ends[index - 1];
  }

  public int start(int index) {
    return starts[index];
  }

  public int end(int index) {
    return ends[index];
  }

  /** Mixes two hashes into one whose high bits are fit to index a table. */
  public static int mix(int first, int second) {
    return (Integer.rotateLeft(first * 0x85ebca6b, 15) ^ second) * 0x9e3779b1;
  }

  /** Bit 5 folds the case of letters. The exact hash adds a mark for the place of each capital. */
  private int word(char[] chars, int start, int limit) {
    int firstKind = kind(chars[start]);
    int hash = (0x811c9dc5 ^ (chars[start] | ' ')) * MULTIPLIER;
    int capitals = firstKind & HAS_UPPER;
    int laterKinds = 0;
    int at = start + 1;
    for (int kind; at < limit && (kind = kind(chars[at])) != 0; at++) {
      laterKinds |= kind;
      hash = (hash ^ (chars[at] | ' ')) * MULTIPLIER;
      capitals = capitals * 3 + (kind & HAS_UPPER);
    }
    add(hash, hash + capitals * 0x9e3779b1, shape(firstKind, laterKinds), start, at);
    return at;
  }

  private static int shape(int firstKind, int laterKinds) {
    if (firstKind == HAS_UPPER && laterKinds == HAS_LOWER) {
      return CAPITALISED;
    }
    return switch (firstKind | laterKinds) {
      case HAS_LOWER -> LOWER;
      case HAS_UPPER -> laterKinds == 0 ? CAPITALISED : UPPER;
      case HAS_DIGIT -> NUMBER;
      default -> IDENTIFIER;
    };
  }

  private static int kind(char c) {
    if (c < ASCII_KINDS.length) {
      return ASCII_KINDS[c];
    }
    return Character.isLetter(c) ? HAS_LOWER : 0;
  }

  private void add(int foldedHash, int exactHash, int shape, int start, int end) {
    if (size == folded.length) {
      folded = Arrays.copyOf(folded, size * 4);
      exact = Arrays.copyOf(exact, size * 4);
      shapes = Arrays.copyOf(shapes, size * 4);
      starts = Arrays.copyOf(starts, size * 4);
      ends = Arrays.copyOf(ends, size * 4);
    }
    folded[size] = foldedHash;
    exact[size] = exactHash;
    shapes[size] = shape;
    starts[size] = start;
    ends[size++] = end;
  }

  private static byte[] asciiKinds() {
    byte[] kinds = new byte[128];
    Arrays.fill(kinds, 'a', 'z' + 1, (byte) HAS_LOWER);
    Arrays.fill(kinds, 'A', 'Z' + 1, (byte) HAS_UPPER);
    Arrays.fill(kinds, '0', '9' + 1, (byte) HAS_DIGIT);
    kinds['_'] = HAS_UNDERSCORE;
    return kinds;
  }
}

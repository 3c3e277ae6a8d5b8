package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.model.Vocabulary;
import dev.qastream.formats.text.token.Tokens;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The words that tie the lines of a post together, and how rare each is. A term is a whole word or
 * the stem of one of its parts, so that {@code sortedList} meets {@code sorting}.
 *
 * @param rarities for each common term, the log of how many posts there are to one that has it, in
 *     {@link #STEP}s
 */
public record Terms(Vocabulary common, byte[] rarities) {
  public static final float STEP = 1f / 6;

  /** Rare whole words, rare stems and everyday stems. */
  static final int KINDS = 3;

  private static final int RAREST = 50;
  private static final int RARE_WORD = 30;
  private static final int RARE_STEM = 24;
  private static final int EVERYDAY_STEM = 11;
  private static final int STEM_LETTERS = 5;

  /** Gives the hash of each term: odd for a whole word, even for a stem. */
  public static void find(String text, Tokens tokens, IntConsumer hashes) {
    for (int i = 1; i < tokens.size() - 1; i++) {
      int start = tokens.start(i);
      int end = tokens.end(i);
      if (!tokens.isWord(i) || end - start < 2) {
        continue;
      }
      if (end - start > STEM_LETTERS || tokens.shape(i) >= Tokens.UPPER) {
        hashes.accept(tokens.hash(i) | 1);
      }
      if (tokens.shape(i) == Tokens.IDENTIFIER) {
        findParts(text, start, end, hashes);
      } else if (tokens.shape(i) != Tokens.NUMBER) {
        stem(text, start, end, hashes);
      }
    }
  }

  /** The line's telling terms, each packed with its kind and rarity. */
  int[] of(String text, Tokens tokens) {
    Packer packer = new Packer(2 * tokens.size());
    find(text, tokens, packer);
    return Arrays.copyOf(packer.terms, packer.size);
  }

  static int kind(int term) {
    return (term >>> 6) & 3;
  }

  static float weight(int term) {
    return (term & 63) / (float) RAREST;
  }

  public static Terms read(DataInput in) throws IOException {
    Vocabulary common = Vocabulary.read(in);
    byte[] rarities = new byte[common.size()];
    in.readFully(rarities);
    return new Terms(common, rarities);
  }

  public void write(DataOutput out) throws IOException {
    common.write(out);
    out.write(rarities);
  }

  private static void findParts(String text, int start, int end, IntConsumer hashes) {
    int from = start;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (c <= '9' || c == '_') {
        stem(text, from, at, hashes);
        from = at + 1;
      } else if (c <= 'Z' && at > from && text.charAt(at - 1) >= 'a') {
        stem(text, from, at, hashes);
        from = at;
      }
    }
    stem(text, from, end, hashes);
  }

  private static void stem(String text, int from, int to, IntConsumer hashes) {
    if (to - from < 3) {
      return;
    }
    int end = to;
    if (to - from > 5 && text.startsWith("ing", to - 3)) {
      end -= 3;
    } else if (to - from > 4 && (text.startsWith("ed", to - 2) || text.startsWith("es", to - 2))) {
      end -= 2;
    } else if (to - from > 3 && (text.charAt(to - 1) == 's' || text.charAt(to - 1) == 'e')) {
      end--;
    }
    int hash = 0;
    for (int at = from; at < Math.min(end, from + STEM_LETTERS); at++) {
      hash = hash * 131 + (text.charAt(at) | ' ');
    }
    hashes.accept((hash * 0x9e3779b1) << 1);
  }

  private final class Packer implements IntConsumer {
    private final int[] terms;
    private int size;

    Packer(int most) {
      terms = new int[most];
    }

    @Override
    public void accept(int hash) {
      int index = common.indexOf(hash);
      int rarity = index == Vocabulary.UNKNOWN ? RAREST : Math.min(RAREST, rarities[index]);
      boolean whole = (hash & 1) == 1;
      if (rarity >= (whole ? RARE_WORD : EVERYDAY_STEM) && size < terms.length) {
        int kind = whole ? 0 : rarity >= RARE_STEM ? 1 : 2;
        terms[size++] = ((hash * 0x85ebca6b) & ~0xff) | (kind << 6) | rarity;
      }
    }
  }
}

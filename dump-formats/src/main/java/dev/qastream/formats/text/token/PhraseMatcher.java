package dev.qastream.formats.text.token;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Finds many short phrases in tokens at once, by a trie whose edges lie in one hash table.
 *
 * <p>White space in a phrase only separates tokens. A word in lower case matches any case, and one
 * with a capital only itself. {@code §} is any word and {@code ¶} the start or end of a line.
 */
public final class PhraseMatcher {
  private static final int ANY_WORD = '§';
  private static final int LINE_EDGE = '¶';
  private static final int ROOT = 0;
  private static final int NONE = -1;
  private static final int FILTER_BITS = 17;

  /** Triples of parent, token and child. A child is never the root, so 0 marks a free slot. */
  private final int[] edges;

  /** A bit for the hash of each edge. Most tokens lead nowhere, and this says so in one look. */
  private final long[] filter = new long[1 << (FILTER_BITS - 6)];

  private final int slotBits;
  private final int[] phraseAt;
  private final int[] anyWordChild;

  private int nodes = 1;

  /** The phrases must differ in more than white space. */
  public PhraseMatcher(List<String> phrases) {
    Tokens tokens = new Tokens();
    int most = 1 + phrases.stream().mapToInt(p -> tokens.read(p, p.length()).size() - 2).sum();
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(most * 3 / 2);
    edges = new int[3 << slotBits];
    phraseAt = new int[most];
    anyWordChild = new int[most];

    Arrays.fill(phraseAt, NONE);
    for (int id = 0; id < phrases.size(); id++) {
      String phrase = phrases.get(id);
      int node = insert(tokens.read(phrase, phrase.length()));
      if (phraseAt[node] != NONE) {
        throw new IllegalArgumentException(phrase + " repeats " + phrases.get(phraseAt[node]));
      }
      phraseAt[node] = id;
    }
  }

  /** Gives the index of the phrase for each occurrence, overlapping ones included. */
  public void find(Tokens tokens, IntConsumer found) {
    for (int start = 0; start < tokens.size(); start++) {
      if (mayLead(ROOT, tokens.hash(start))
          || mayLead(ROOT, tokens.exactHash(start))
          || anyWordChild[ROOT] != ROOT) {
        step(ROOT, tokens, start, found);
      }
    }
  }

  private void step(int node, Tokens tokens, int index, IntConsumer found) {
    int hash = tokens.hash(index);
    int exactHash = tokens.exactHash(index);
    if (mayLead(node, hash)) {
      enter(edges[slot(node, hash) + 2], tokens, index, found);
    }
    if (exactHash != hash && mayLead(node, exactHash)) {
      enter(edges[slot(node, exactHash) + 2], tokens, index, found);
    }
    if (anyWordChild[node] != ROOT && tokens.isWord(index)) {
      enter(anyWordChild[node], tokens, index, found);
    }
  }

  private void enter(int child, Tokens tokens, int index, IntConsumer found) {
    if (child == ROOT) {
      return;
    }
    if (phraseAt[child] != NONE) {
      found.accept(phraseAt[child]);
    }
    if (index + 1 < tokens.size()) {
      step(child, tokens, index + 1, found);
    }
  }

  private boolean mayLead(int parent, int token) {
    int bit = filterBit(parent, token);
    return (filter[bit >>> 6] & (1L << bit)) != 0;
  }

  private static int filterBit(int parent, int token) {
    return Tokens.mix(parent, token) >>> (Integer.SIZE - FILTER_BITS);
  }

  private int insert(Tokens phrase) {
    int node = ROOT;
    for (int i = 1; i < phrase.size() - 1; i++) {
      int token = phrase.exactHash(i) == LINE_EDGE ? Tokens.BREAK : phrase.exactHash(i);
      if (token == ANY_WORD) {
        anyWordChild[node] = anyWordChild[node] == ROOT ? nodes++ : anyWordChild[node];
        node = anyWordChild[node];
      } else {
        int slot = slot(node, token);
        if (edges[slot + 2] == ROOT) {
          edges[slot] = node;
          edges[slot + 1] = token;
          edges[slot + 2] = nodes++;
          int bit = filterBit(node, token);
          filter[bit >>> 6] |= 1L << bit;
        }
        node = edges[slot + 2];
      }
    }
    return node;
  }

  /** The slot of that edge, or the free one where it belongs. */
  private int slot(int parent, int token) {
    int slot = 3 * (Tokens.mix(parent, token) >>> (Integer.SIZE - slotBits));
    while (edges[slot + 2] != ROOT && (edges[slot] != parent || edges[slot + 1] != token)) {
      slot = slot + 3 == edges.length ? 0 : slot + 3;
    }
    return slot;
  }
}

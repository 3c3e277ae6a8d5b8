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

  /** Triples of parent, token and child. A child is never the root, so 0 marks a free slot. */
  private final int[] edges;

  private final int slotBits;
  private final int[] phraseAt;
  private final int[] anyWordChild;
  private final boolean[] hasEdges;
  private int nodes = 1;

  /** The phrases must differ in more than white space. */
  public PhraseMatcher(List<String> phrases) {
    Tokens tokens = new Tokens();
    int most = 1 + phrases.stream().mapToInt(p -> tokens.read(p, p.length()).size() - 2).sum();
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(most * 3 / 2);
    edges = new int[3 << slotBits];
    phraseAt = new int[most];
    anyWordChild = new int[most];
    hasEdges = new boolean[most];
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
      step(ROOT, tokens, start, found);
    }
  }

  private void step(int node, Tokens tokens, int index, IntConsumer found) {
    if (hasEdges[node]) {
      enter(edges[slot(node, tokens.hash(index)) + 2], tokens, index, found);
      if (tokens.exactHash(index) != tokens.hash(index)) {
        enter(edges[slot(node, tokens.exactHash(index)) + 2], tokens, index, found);
      }
    }
    if (tokens.isWord(index)) {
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
          hasEdges[node] = true;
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

package dev.qastream.index.search;

import java.util.Map;

/**
 * How common some terms are.
 *
 * @param posts how many posts were looked at
 * @param byTerm how many of them have each term
 */
record Frequencies(long posts, Map<String, Long> byTerm) {
  long of(String term) {
    return byTerm.getOrDefault(term, 0L);
  }

  /** What BM25 gives a typical match of the term. */
  double weight(String term) {
    return Math.log(1 + (Math.max(0, posts - of(term)) + 0.5) / (of(term) + 0.5));
  }
}

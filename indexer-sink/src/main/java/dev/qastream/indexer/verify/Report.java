package dev.qastream.indexer.verify;

import java.util.List;

/**
 * How one index compares with its topics.
 *
 * @param expected ids that the topics hold and have not deleted
 * @param found documents in the index
 * @param changing ids that were not compared, because they changed meanwhile
 * @param unreadable records of the topics that are no events
 * @param listed the first differences
 */
public record Report(
    String alias,
    long expected,
    long found,
    long changing,
    long unreadable,
    long missing,
    long extra,
    long outdated,
    List<Difference> listed) {

  public long differences() {
    return missing + extra + outdated;
  }
}

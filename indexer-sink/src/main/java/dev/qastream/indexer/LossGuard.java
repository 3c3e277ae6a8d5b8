package dev.qastream.indexer;

import dev.qastream.support.UserError;
import java.util.Locale;

/**
 * Keeps a tool from emptying an index. After a topic was lost, the index holds the only copy of its
 * posts, and making it match the topics would destroy that.
 *
 * @param overruled whether the user has accepted any loss
 */
public record LossGuard(boolean overruled) {
  private static final int HARMLESS_DOCUMENTS = 100;
  private static final int HARMLESS_SHARE = 5;

  /**
   * @throws UserError if more than a fifth of the index would go
   */
  public void check(String alias, long documents, long lost) {
    if (!overruled && lost > HARMLESS_DOCUMENTS && lost * HARMLESS_SHARE > documents) {
      throw UserError.failed(
          String.format(
              Locale.ROOT,
              "%s would lose %,d of its %,d documents, because the topics lack them; if a topic was lost, see the operations page of the docs, else run this again with --yes",
              alias,
              lost,
              documents));
    }
  }
}

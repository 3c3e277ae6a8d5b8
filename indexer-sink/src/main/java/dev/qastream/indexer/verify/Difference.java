package dev.qastream.indexer.verify;

import dev.qastream.index.IndexKind;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An id on which an index and its topics disagree.
 *
 * @param latest the id's last event, a tombstone perhaps; null if the topics have none
 * @param indexVersion the document's version; null if there is no document
 */
public record Difference(
    IndexKind kind, String id, @Nullable Latest latest, @Nullable Long indexVersion) {

  /** How the index is wrong. */
  public enum Problem {
    /** The topics have the id, and the index has not. */
    MISSING,
    /** The index has an id that the topics never had, or have deleted. */
    EXTRA,
    /** The document is not the id's last event. */
    OUTDATED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An event, and where it stands. */
  public record Latest(long version, boolean deleted, String topic, int partition, long offset) {
    /** As in the index, the higher version counts, and of equal ones the deletion. */
    Latest orLater(Latest other) {
      return other.version > version || (other.version == version && other.deleted) ? other : this;
    }
  }

  public Problem problem() {
    if (indexVersion == null) {
      return Problem.MISSING;
    }
    return latest == null || latest.deleted() ? Problem.EXTRA : Problem.OUTDATED;
  }
}

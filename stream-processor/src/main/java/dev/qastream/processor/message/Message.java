package dev.qastream.processor.message;

import dev.qastream.formats.row.Table;
import org.jspecify.annotations.Nullable;

/** What one step of the processor tells another. */
public sealed interface Message {
  /** For the ledger: a source holds this record. */
  record Sighting(
      Table table, String site, String id, Patch fields, boolean deleted, long line, long endLine)
      implements Message {}

  /** For the ledger: a text file grew, and what looked like this post was only part of one. */
  record Retraction(String id) implements Message {}

  /**
   * For one partition of the ledger: the origin is the whole of this site's table.
   *
   * @param from the name at which to go on; empty at first
   */
  record Sweep(int partition, Mode mode, Table table, String site, String from) implements Message {
    public enum Mode {
      /** Refuse unknown records from older dumps. */
      FENCE,
      /** Count the records that the origin lacks. */
      SURVEY,
      /** Fence, and delete the records that the origin lacks. */
      DELETE
    }
  }

  /** For the ledger: the answer to a {@link Recall}, with the post as its old thread stored it. */
  record Recalled(String site, String id, byte @Nullable [] stored) implements Message {}

  /** For the receipt of the origin's source. */
  record Counts(Tally tally) implements Message {}

  /** A message for the partition that holds a question and its answers. */
  sealed interface ForThread extends Message {
    String threadId();
  }

  /**
   * These fields of a post are new.
   *
   * @param carried the post as another thread stored it, if it has just moved
   */
  record Edit(
      String threadId,
      String site,
      String id,
      Patch fields,
      long line,
      long endLine,
      byte @Nullable [] carried)
      implements ForThread {}

  /** The post is gone. */
  record Removal(String threadId, String id, byte @Nullable [] carried) implements ForThread {}

  /** The post belongs to another thread now: hand it back to the ledger. */
  record Recall(String threadId, String site, String id) implements ForThread {}

  /** The thread's question is, or no longer is, a duplicate of the original. */
  record Duplicate(String threadId, String originalId, boolean holds) implements ForThread {}
}

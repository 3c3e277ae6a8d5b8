package dev.qastream.formats.row;

import org.jspecify.annotations.Nullable;

/** One record of a source as its parser understood it. Each counts as one read in the receipt. */
public sealed interface Row {
  /** The first line in the file, from 1. */
  long line();

  /**
   * A post, comment, user or duplicate link.
   *
   * @param site the host name where the record itself names one, else null for the source's
   * @param id the local id: the number on the site, {@code text/<hash>} for a post without one, or
   *     {@code <post>-<original>} for a link
   * @param deleted whether the source marks the record as deleted
   */
  record Entity(
      Table table,
      @Nullable String site,
      String id,
      Fields fields,
      boolean deleted,
      long line,
      long endLine)
      implements Row {}

  /** A sound record of no use. Receipts count by reason, so a reason is one of a few constants. */
  record Skipped(String reason, long line) implements Row {}

  /** A damaged record, with its text for the dead letters. */
  record Rejected(String reason, String record, long line) implements Row {}
}

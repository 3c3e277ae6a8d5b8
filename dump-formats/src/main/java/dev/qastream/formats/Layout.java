package dev.qastream.formats;

import dev.qastream.formats.row.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What detection found out about a source.
 *
 * @param table null for a table that qastream does not use
 * @param context what the cutter and the parser need besides the data
 * @param needsSite whether records have ids that mean nothing without a site, and name none
 * @param asOf the date of the dump; null when it shows none
 */
public record Layout(
    @Nullable Table table, String context, boolean needsSite, @Nullable Instant asOf) {
  /** Votes, badges and the like. */
  public static final Layout UNUSED = new Layout(null, "", false, null);
}

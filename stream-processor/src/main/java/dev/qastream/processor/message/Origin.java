package dev.qastream.processor.message;

import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import dev.qastream.schemas.Chunk;
import java.time.Instant;

/**
 * The chunk that a batch of messages goes back to. Times are epoch milliseconds.
 *
 * @param asOf the dump's date, or {@link #UNDATED}
 * @param asOfGiven whether the user gave that date, so that a row's own dates don't raise it
 */
public record Origin(
    String sourceId, String file, long asOf, boolean asOfGiven, long startedAt, long ingestedAt) {
  public static final long UNDATED = 0;

  public static Origin of(Chunk chunk, long ingestedAt) {
    Instant asOf = chunk.getAsOf();
    return new Origin(
        chunk.getSourceId(),
        chunk.getFile(),
        asOf == null ? UNDATED : Math.max(UNDATED + 1, asOf.toEpochMilli()),
        chunk.getAsOfGiven(),
        chunk.getStartedAt().toEpochMilli(),
        ingestedAt);
  }

  public boolean dated() {
    return asOf != UNDATED;
  }

  void pack(Packer out) {
    out.text(sourceId).text(file).number(asOf).flag(asOfGiven).number(startedAt).number(ingestedAt);
  }

  static Origin unpack(Unpacker in) {
    return new Origin(in.text(), in.text(), in.number(), in.flag(), in.number(), in.number());
  }
}

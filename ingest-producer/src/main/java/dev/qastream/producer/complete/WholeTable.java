package dev.qastream.producer.complete;

import dev.qastream.producer.receipt.Outcome;
import dev.qastream.producer.receipt.Receipts;
import dev.qastream.producer.send.Chunks;
import dev.qastream.producer.send.Claim;
import dev.qastream.producer.send.OvertakenException;
import dev.qastream.producer.send.Pipeline;
import dev.qastream.producer.source.KnownSource;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.ChunkKind;
import dev.qastream.schemas.Progress;
import dev.qastream.schemas.Receipt;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sources that together hold one table of a site. The processor takes a record for missing when
 * it last saw it before an instruction's dates, so these are the earliest of all the sources'.
 */
final class WholeTable {
  private final Pipeline pipeline;
  private final List<Outcome> sources;
  private final boolean asOfGiven;

  WholeTable(Pipeline pipeline, List<Outcome> sources, boolean asOfGiven) {
    this.pipeline = pipeline;
    this.sources = sources;
    this.asOfGiven = asOfGiven;
  }

  /** The source whose receipt counts the deletions. */
  Outcome first() {
    return sources.get(0);
  }

  String name() {
    return first().progress().getTable();
  }

  /** Sends an instruction, and returns the first source's receipt once it is carried out. */
  Receipt instruct(ChunkKind kind) {
    String id = first().delivery().source().id();
    Chunk instruction =
        new Chunks(id, first().progress(), asOfGiven)
            .of(kind)
            .setAsOf(earliestDate())
            .setStartedAt(earliestStart())
            .build();
    return new Receipts(pipeline).await(new KnownSource(id, send(id, instruction)));
  }

  private Progress send(String id, Chunk instruction) {
    while (true) {
      try (Claim claim = pipeline.claim(id)) {
        claim.add(instruction);
        return claim.commit(
            Progress.newBuilder(Objects.requireNonNullElse(claim.progress(), first().progress())));
      } catch (OvertakenException e) {
        // Another producer wrote to the source; the instruction follows what it wrote.
      }
    }
  }

  private @Nullable Instant earliestDate() {
    return sources.stream()
        .map(outcome -> outcome.delivery().source().bookmark())
        .min(
            Comparator.comparing(
                bookmark -> Objects.requireNonNullElse(bookmark.firstAsOf(), Instant.MIN)))
        .orElseThrow()
        .firstAsOf();
  }

  private Instant earliestStart() {
    return sources.stream()
        .map(outcome -> outcome.progress().getStartedAt())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}

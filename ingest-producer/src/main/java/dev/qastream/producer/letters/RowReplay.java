package dev.qastream.producer.letters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.qastream.formats.Formats;
import dev.qastream.formats.Slice;
import dev.qastream.formats.row.Row;
import dev.qastream.producer.receipt.Receipts;
import dev.qastream.producer.send.Chunks;
import dev.qastream.producer.send.Claim;
import dev.qastream.producer.send.OvertakenException;
import dev.qastream.producer.send.Pipeline;
import dev.qastream.producer.source.Identity;
import dev.qastream.producer.source.KnownSource;
import dev.qastream.producer.source.SourceState;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.Progress;
import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sends the rejected rows of one input file to the processor again, as a source of their own. */
final class RowReplay {
  static final String SOURCE_ID = "sourceId";

  private final Pipeline pipeline;

  RowReplay(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Why sending the row would be of no use, if this version's parser shows that already. */
  static Optional<String> obstacle(DeadLetter letter) {
    if (letter.getShortened()) {
      return Optional.of("only its beginning was kept; mend the file and load it again");
    }
    List<Row> rows = new ArrayList<>();
    try {
      Formats.parse(slice(letter), rows::add);
    } catch (RuntimeException | StackOverflowError e) {
      return Optional.of("the parser fails on it: " + Causes.describe(e));
    }
    if (!rows.stream().allMatch(Row.Rejected.class::isInstance)) {
      return Optional.empty();
    }
    return Optional.of(
        rows.size() == 1 && rows.get(0) instanceof Row.Rejected row
            ? row.reason()
            : letter.getReason());
  }

  /**
   * Removes the letters in the transaction that sends their rows, and waits for the processor.
   *
   * @return how many rows were rejected again, and so have a new letter
   */
  long send(List<DeadLetter> letters) {
    Progress source = source(letters.get(0));
    boolean asOfGiven = Boolean.parseBoolean(letters.get(0).getOrigin().get("asOfGiven"));
    try (Claim claim = pipeline.claim(Identity.randomId())) {
      var chunks = new Chunks(claim.id(), source, asOfGiven);
      for (DeadLetter letter : letters) {
        claim.add(chunks.data(slice(letter)));
        claim.removeDeadLetter(letter.getId());
      }
      var sent = new KnownSource(claim.id(), claim.commit(Progress.newBuilder(source)));
      return new Receipts(pipeline).await(sent).getRejected();
    } catch (OvertakenException e) {
      throw UserError.failed(String.valueOf(e.getMessage()), e);
    }
  }

  /** It has the dates of the first attempt, so it never undoes a mended file or a newer dump. */
  private Progress source(DeadLetter letter) {
    Map<String, String> origin = letter.getOrigin();
    String asOf = origin.get("asOf");
    pipeline.sources().catchUp();
    return Progress.newBuilder()
        .setFile(requireNonNullElse(letter.getFile(), ""))
        .setSite(origin.getOrDefault("site", ""))
        .setTable(origin.getOrDefault("table", ""))
        .setFormat(origin.getOrDefault("format", ""))
        .setState(SourceState.READ.label())
        .setChunks(0)
        .setBytesRead(0)
        .setAsOf(asOf == null ? null : Instant.parse(asOf))
        .setStartedAt(
            pipeline
                .sources()
                .source(origin.getOrDefault(SOURCE_ID, ""))
                .map(known -> known.progress().getStartedAt())
                .orElse(letter.getFailedAt()))
        .build();
  }

  private static Slice slice(DeadLetter letter) {
    return new Slice(
        letter.getOrigin().getOrDefault("format", ""),
        letter.getOrigin().getOrDefault("context", ""),
        requireNonNullElse(letter.getLine(), 1L),
        letter.getRecord().getBytes(UTF_8),
        null);
  }
}

package dev.qastream.processor.chunk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.qastream.formats.Formats;
import dev.qastream.formats.Slice;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import dev.qastream.processor.message.DeadLetters;
import dev.qastream.processor.message.Ids;
import dev.qastream.processor.message.Message;
import dev.qastream.processor.message.Message.Counts;
import dev.qastream.processor.message.Message.Retraction;
import dev.qastream.processor.message.Message.Sighting;
import dev.qastream.processor.message.Message.Sweep;
import dev.qastream.processor.message.Patch;
import dev.qastream.processor.message.Tally;
import dev.qastream.processor.message.Tally.Count;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.DeadLetter;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Turns a chunk into messages for the ledger, and its damaged rows into dead letters. */
public final class ChunkReader {
  private final int partitions;
  private final Consumer<DeadLetter> deadLetters;
  private final Clock clock;

  /**
   * @param partitions of the ledger, each of which gets a sweep
   */
  public ChunkReader(int partitions, Consumer<DeadLetter> deadLetters, Clock clock) {
    this.partitions = partitions;
    this.deadLetters = deadLetters;
    this.clock = clock;
  }

  /** The last message holds the chunk's counts. */
  public void read(Chunk chunk, Consumer<Message> ledger) {
    Tally tally =
        switch (chunk.getKind()) {
          case data -> parse(chunk, ledger);
          case retract -> retract(chunk, ledger);
          case fence -> sweep(chunk, Sweep.Mode.FENCE, ledger);
          case survey -> sweep(chunk, Sweep.Mode.SURVEY, ledger);
          case sweep -> sweep(chunk, Sweep.Mode.DELETE, ledger);
        };
    ledger.accept(new Counts(tally));
  }

  private Tally parse(Chunk chunk, Consumer<Message> ledger) {
    ByteBuffer data = chunk.getData().duplicate();
    byte[] bytes = new byte[data.remaining()];
    data.get(bytes);
    var slice =
        new Slice(chunk.getFormat(), chunk.getContext(), chunk.getLine(), bytes, chunk.getFault());
    var tally = new Tally().add(Count.DATA_CHUNKS, 1);
    var lines = new SliceLines(slice);
    for (Row row : rowsOf(slice)) {
      tally.add(Count.READ, 1);
      if (row instanceof Row.Skipped skipped) {
        tally.skip(skipped.reason());
      } else if (row instanceof Row.Rejected rejected) {
        reject(chunk, rejected, tally);
      } else if (row instanceof Row.Entity entity) {
        String site = requireNonNullElse(entity.site(), chunk.getSite());
        String fault = RowCheck.fault(entity, site);
        if (fault == null) {
          ledger.accept(sighting(entity, site));
        } else {
          String text = lines.text(entity.line(), entity.endLine());
          reject(chunk, new Row.Rejected(fault, text, entity.line()), tally);
        }
      }
    }
    return tally;
  }

  /** A parser's own defect costs one chunk, which can be replayed, and not the whole pipeline. */
  private static List<Row> rowsOf(Slice slice) {
    List<Row> rows = new ArrayList<>();
    try {
      Formats.parse(slice, rows::add);
    } catch (RuntimeException | StackOverflowError e) {
      String reason = "the " + slice.format() + " parser failed on the rows from here on: " + e;
      return List.of(new Row.Rejected(reason, new String(slice.data(), UTF_8), slice.line()));
    }
    return rows;
  }

  private static Sighting sighting(Row.Entity row, String site) {
    return new Sighting(
        row.table(),
        site,
        Ids.of(site, row.id()),
        Patch.of(row.fields()),
        row.deleted(),
        row.line(),
        row.endLine());
  }

  private void reject(Chunk chunk, Row.Rejected row, Tally tally) {
    Map<String, String> origin = new TreeMap<>();
    origin.put("sourceId", chunk.getSourceId());
    origin.put("site", chunk.getSite());
    origin.put("table", chunk.getTable());
    origin.put("format", chunk.getFormat());
    origin.put("context", chunk.getContext());
    if (chunk.getAsOf() != null) {
      origin.put("asOf", chunk.getAsOf().toString());
      origin.put("asOfGiven", "" + chunk.getAsOfGiven());
    }
    String place = chunk.getSourceId() + ":" + row.line();
    DeadLetter.Builder letter =
        DeadLetters.of(place, row.reason(), row.record(), clock.instant())
            .setFile(chunk.getFile())
            .setLine(row.line())
            .setOrigin(origin);
    deadLetters.accept(
        letter.setShortened(letter.getShortened() || chunk.getFault() != null).build());
    tally.add(Count.REJECTED, 1);
  }

  private static Tally retract(Chunk chunk, Consumer<Message> ledger) {
    chunk.getPostIds().forEach(id -> ledger.accept(new Retraction(postId(chunk, id))));
    return instruction(chunk.getPostIds().size());
  }

  private static String postId(Chunk chunk, String id) {
    return id.contains("/") ? id : Ids.of(chunk.getSite(), id);
  }

  private Tally sweep(Chunk chunk, Sweep.Mode mode, Consumer<Message> ledger) {
    Table table = Table.ofLabel(chunk.getTable());
    for (int partition = 0; partition < partitions; partition++) {
      ledger.accept(new Sweep(partition, mode, table, chunk.getSite(), ""));
    }
    return instruction(partitions);
  }

  private static Tally instruction(int parts) {
    return new Tally().add(Count.INSTRUCTIONS, 1).add(Count.OPEN_PARTS, parts);
  }
}

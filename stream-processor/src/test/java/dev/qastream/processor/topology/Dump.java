package dev.qastream.processor.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.Slice;
import dev.qastream.formats.input.Input;
import dev.qastream.formats.input.Position;
import dev.qastream.formats.input.SliceReader;
import dev.qastream.formats.input.Source;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.ChunkKind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;

/** A source written row by row, as the chunks that the producer would send for it. */
public final class Dump {
  public static final String SITE = "example.stackexchange.com";

  private static final AtomicLong LOADS = new AtomicLong();

  private final long load = LOADS.incrementAndGet();
  private final String date;
  private final List<String> rows = new ArrayList<>();
  private String site = SITE;

  public Dump(String date) {
    this.date = date;
  }

  public String sourceId() {
    return "source-" + load;
  }

  public Dump site(String host) {
    site = host;
    return this;
  }

  public Dump question(int id, String title, String attributes) {
    return row(
        "Id=\"%d\" PostTypeId=\"1\" Title=\"%s\" Tags=\"|tea|\" %s %s"
            .formatted(id, title, body("Question " + id, attributes), attributes));
  }

  public Dump answer(int id, int question, String attributes) {
    return row(
        "Id=\"%d\" PostTypeId=\"2\" ParentId=\"%d\" %s %s"
            .formatted(id, question, body("Answer " + id, attributes), attributes));
  }

  public Dump row(String attributes) {
    return line("<row " + attributes + " />");
  }

  public Dump line(String text) {
    rows.add(text);
    return this;
  }

  public Dump shuffled(Random random) {
    var copy = new Dump(date).site(site);
    copy.rows.addAll(rows);
    Collections.shuffle(copy.rows, random);
    return copy;
  }

  /** Detects and cuts the rows as a file would be, with about that many bytes to a chunk. */
  public List<Chunk> chunks(int bytes) {
    var content = new ByteArrayInputStream((String.join("\n", rows) + "\n").getBytes(UTF_8));
    try (Input input = Input.open(content, "input", ReadOptions.DEFAULT)) {
      Source source = requireNonNull(input.next()).open().orElseThrow();
      SliceReader slices = source.slices(Position.START, bytes);
      List<Chunk> chunks = new ArrayList<>();
      for (Slice slice = slices.next(false); slice != null; slice = slices.next(false)) {
        chunks.add(
            chunk(ChunkKind.data)
                .setTable(source.table().label())
                .setFormat(slice.format())
                .setContext(slice.context())
                .setLine(slice.line())
                .setData(ByteBuffer.wrap(slice.data()))
                .setFault(slice.fault())
                .build());
      }
      return chunks;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Chunk.Builder chunk(ChunkKind kind) {
    return Chunk.newBuilder()
        .setKind(kind)
        .setSourceId(sourceId())
        .setFile("input")
        .setSite(site)
        .setTable("posts")
        .setFormat("")
        .setAsOf(Instant.parse(date + "T00:00:00Z"))
        .setStartedAt(Instant.ofEpochMilli(load));
  }

  private static String body(String text, String attributes) {
    return attributes.contains("Body=") ? "" : "Body=\"&lt;p&gt;" + text + "&lt;/p&gt;\"";
  }
}

package dev.qastream.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.formats.input.Entry;
import dev.qastream.formats.input.Input;
import dev.qastream.formats.input.Position;
import dev.qastream.formats.input.SliceReader;
import dev.qastream.formats.input.Source;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** One source, read to its end through the public API. */
record Reading(
    Entry entry, Source source, List<Row> rows, Ending ending, @Nullable String problem) {
  static Reading of(String content) throws IOException {
    return of(content.getBytes(UTF_8));
  }

  static Reading of(byte[] content) throws IOException {
    return of(content, ReadOptions.DEFAULT, Limits.SLICE_BYTES);
  }

  static Reading mapped(String content, String... mappings) throws IOException {
    ReadOptions options = ReadOptions.parse(List.of(mappings), null, null);
    return of(content.getBytes(UTF_8), options, Limits.SLICE_BYTES);
  }

  static Reading of(byte[] content, ReadOptions options, int sliceBytes) throws IOException {
    List<Reading> readings = new ArrayList<>();
    readAll(open(content, "input", options), sliceBytes, readings);
    assertThat(readings).hasSize(1);
    return readings.get(0);
  }

  static Input open(byte[] content, String path, ReadOptions options) throws IOException {
    return Input.open(new SeekableInMemoryByteChannel(content), Path.of(path), options);
  }

  static List<Reading> all(Input input) throws IOException {
    List<Reading> readings = new ArrayList<>();
    readAll(input, Limits.SLICE_BYTES, readings);
    return readings;
  }

  /** Adds to the list, so that what was read before a failure can be seen. */
  static void readAll(Input input, int sliceBytes, List<Reading> readings) throws IOException {
    try (input) {
      for (Entry entry = input.next(); entry != null; entry = input.next()) {
        Source source = entry.open().orElse(null);
        if (source != null) {
          SliceReader slices = source.slices(Position.START, sliceBytes);
          List<Row> rows = drain(slices, false);
          readings.add(new Reading(entry, source, rows, slices.ending(), slices.problem()));
        }
      }
    }
  }

  static List<Row> drain(SliceReader slices, boolean mayGrow) {
    List<Row> rows = new ArrayList<>();
    for (Slice slice = slices.next(mayGrow); slice != null; slice = slices.next(mayGrow)) {
      Formats.parse(slice, rows::add);
    }
    return rows;
  }

  List<Row.Entity> entities() {
    return only(Row.Entity.class);
  }

  List<Row.Rejected> rejected() {
    return only(Row.Rejected.class);
  }

  List<String> skipReasons() {
    return only(Row.Skipped.class).stream().map(Row.Skipped::reason).toList();
  }

  List<String> ids() {
    return entities().stream().map(Row.Entity::id).toList();
  }

  /** The field of each entity, null where it is null or not stated. */
  List<Object> values(Field field) {
    return entities().stream().map(entity -> entity.fields().get(field)).toList();
  }

  /** What the rows say, without where they stand. */
  List<String> content() {
    return rows.stream()
        .map(
            row ->
                row instanceof Row.Entity e
                    ? e.table()
                        + " "
                        + e.site()
                        + " "
                        + e.id()
                        + " "
                        + e.deleted()
                        + " "
                        + e.fields()
                    : row.toString())
        .toList();
  }

  private <T extends Row> List<T> only(Class<T> kind) {
    return rows.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}

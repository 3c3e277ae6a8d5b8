package dev.qastream.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.csv.CsvFormat;
import dev.qastream.formats.json.JsonFormat;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.text.TextFormat;
import dev.qastream.formats.xml.XmlFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The formats that qastream reads. */
public final class Formats {
  /** In the order of detection: plain text takes nearly anything, so it comes last. */
  private static final List<Format> ALL =
      List.of(new XmlFormat(), new JsonFormat(), new CsvFormat(), new TextFormat());

  private Formats() {}

  public static List<Format> all() {
    return ALL;
  }

  /** Gives the slice's rows in order. Thread-safe; bad data gives rejected rows. */
  public static void parse(Slice slice, Consumer<Row> rows) {
    Optional<Format> format = ALL.stream().filter(f -> f.name().equals(slice.format())).findAny();
    if (slice.fault() != null) {
      rows.accept(rejected(slice, slice.fault()));
    } else if (format.isEmpty()) {
      rows.accept(rejected(slice, "this version reads no format named " + slice.format()));
    } else {
      format.get().parse(slice, rows);
    }
  }

  private static Row rejected(Slice slice, String reason) {
    return new Row.Rejected(reason, new String(slice.data(), UTF_8), slice.line());
  }
}

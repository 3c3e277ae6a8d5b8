package dev.qastream.formats.json;

import dev.qastream.formats.Cutter;
import dev.qastream.formats.Format;
import dev.qastream.formats.Layout;
import dev.qastream.formats.Limits;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.RecordCutter;
import dev.qastream.formats.Sample;
import dev.qastream.formats.Slice;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.Window;
import dev.qastream.formats.cell.BadValueException;
import dev.qastream.formats.cell.Rows;
import dev.qastream.formats.cell.Survey;
import dev.qastream.formats.export.Contexts;
import dev.qastream.formats.export.Export;
import dev.qastream.formats.export.Plan;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JSON: replies of the Stack Exchange API, arrays of records, and JSON Lines. */
public final class JsonFormat implements Format {
  /** A code fence or a comment may stand before it, if it was copied from a page. */
  private static final Pattern BEGINNING =
      Pattern.compile(
          "(```\\w*+|//[ -~]*+)?\\s*+(\\[\\s*+]\\s*+$|(\\[\\s*+)?\\{\\s*+(\"|}\\s*+[{,]))");

  private static final int RECORDS_TRIED = 1000;
  private static final int FIRST_LOOK_BYTES = 1 << 20;

  /** The first sound records of a file, and the text that begins one. */
  private record Head(List<Flat> records, String opener, String fault) {}

  @Override
  public String name() {
    return "json";
  }

  @Override
  public Optional<Layout> detect(Sample sample, ReadOptions options) throws UnreadableException {
    Matcher beginning = BEGINNING.matcher(sample.text());
    if (!beginning.lookingAt()) {
      return Optional.empty();
    }
    int start = Math.max(0, beginning.end(1));
    byte[] data = bytes(sample.window(FIRST_LOOK_BYTES));
    String envelope = Opening.envelope(data, start);
    Head head = head(data, start, envelope);
    if (head.records().isEmpty() && data.length == FIRST_LOOK_BYTES) {
      head = head(bytes(sample.window(2 * Limits.SURVEY_BYTES)), start, envelope);
    }
    if (head.records().isEmpty() && !head.fault().isEmpty()) {
      if (!sample.name().contains(".json")
          && !sample.text().stripLeading().startsWith("{\"")
          && envelope.isEmpty()) {
        return Optional.empty();
      }
      throw new UnreadableException("no record can be read: " + head.fault());
    }
    JsonShape shape =
        new JsonShape(
            start,
            envelope,
            head.opener(),
            options.columns(),
            Export.likelyType(envelope + sample.name()),
            null);
    Table table = table(head.records(), shape);
    Survey survey =
        Survey.of(
            sample,
            options,
            cutter(Contexts.write(shape), ""),
            (slice, records) -> new JsonReader(shape, records).read(slice));
    String context = Contexts.write(shape.with(survey.order()));
    return Optional.of(new Layout(table, context, survey.needsSite(), survey.asOf()));
  }

  @Override
  public Cutter cutter(String context, String state) {
    JsonShape shape = Contexts.read(context, JsonShape.class);
    JsonBoundaries boundaries =
        new JsonBoundaries(shape, context, RecordCutter.boundariesState(state));
    return new RecordCutter(name(), boundaries, shape.start(), state);
  }

  @Override
  public void parse(Slice slice, Consumer<Row> rows) {
    JsonShape shape = Contexts.read(slice.context(), JsonShape.class);
    new JsonReader(shape, new Rows(shape.order(), rows)).read(slice);
  }

  private static byte[] bytes(Window window) {
    return window.copy(window.size());
  }

  private static Head head(byte[] data, int start, String envelope) {
    JsonScanner scanner = new JsonScanner(envelope, "\n");
    List<Flat> records = new ArrayList<>();
    String opener = "\n";
    String fault = "";
    int at = start;
    for (int tried = 0; at < data.length && tried < 3 * RECORDS_TRIED; tried++) {
      int from = at;
      at = scanner.next(data, from, data.length, true);
      try {
        if (scanner.kind() == JsonScanner.Kind.DAMAGE) {
          throw new BadValueException(scanner.fault());
        }
        if (records.isEmpty() && scanner.kind() == JsonScanner.Kind.RECORD) {
          opener = Opening.opener(data, from, at);
        }
        if (scanner.kind() == JsonScanner.Kind.RECORD && at - from <= Limits.RECORD_BYTES) {
          records.add(new Flat(Flat.parse(data, from, at), false));
        }
      } catch (BadValueException e) {
        fault = fault.isEmpty() ? e.reason() : fault;
        if (records.isEmpty() && data[from] == '{' && Opening.standsAlone(data, from)) {
          opener = Opening.opener(data, from, data.length);
          scanner = new JsonScanner(envelope, opener);
          at = scanner.next(data, from, data.length, true);
        }
      }
    }
    return new Head(records, opener, fault);
  }

  /** The table of the first record that is recognised. */
  private static Table table(List<Flat> records, JsonShape shape) throws UnreadableException {
    JsonReader reader = new JsonReader(shape, new Rows(null, row -> {}));
    List<String> names =
        records.stream().flatMap(record -> record.names().stream()).distinct().toList();
    for (Flat record : records) {
      Plan plan = reader.plan(record);
      if (Transcripts.holdsOne(record) || (reader.isRecognised(record) && !plan.isRecognised())) {
        return Table.POSTS;
      } else if (plan.isRecognised()) {
        Export.check(plan, names, shape.mappings());
        return plan.table();
      }
    }
    if (!records.isEmpty()) {
      Export.check(reader.plan(records.get(0)), names, shape.mappings());
    }
    return Table.POSTS;
  }
}

package dev.qastream.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.formats.Bytes;
import dev.qastream.formats.Slice;
import dev.qastream.formats.cell.Aliases;
import dev.qastream.formats.cell.BadValueException;
import dev.qastream.formats.cell.Cells;
import dev.qastream.formats.cell.Column;
import dev.qastream.formats.cell.Place;
import dev.qastream.formats.cell.Records;
import dev.qastream.formats.export.Plan;
import dev.qastream.formats.row.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the records of one slice, with the answers and comments nested in them. */
final class JsonReader {
  private record Keys(List<String> names, @Nullable String likelyType) {}

  private final JsonShape shape;
  private final Records records;
  private final Map<Keys, Plan> plans = new HashMap<>();

  JsonReader(JsonShape shape, Records records) {
    this.shape = shape;
    this.records = records;
  }

  void read(Slice slice) {
    byte[] data = slice.data();
    JsonScanner scanner = new JsonScanner(shape.envelope(), shape.opener());
    long line = slice.line();
    int at = 0;
    while (at < data.length) {
      int start = at;
      int end = scanner.next(data, start, data.length, true);
      long endLine = line + Bytes.count(data, start, end, '\n');
      Place place =
          new Place(line, endLine, () -> new String(data, start, end - start, UTF_8).strip());
      if (scanner.kind() == JsonScanner.Kind.DAMAGE) {
        records.reject(scanner.fault(), place);
      } else if (scanner.kind() == JsonScanner.Kind.RECORD) {
        try {
          record(Flat.parse(data, start, end), place);
        } catch (BadValueException e) {
          records.reject(e.reason(), place);
        }
      }
      line = endLine;
      at = end;
    }
  }

  /** The plan of a record that is not nested in another. */
  Plan plan(Flat record) {
    return plan(record, record.answers().isEmpty() ? shape.likelyType() : "question");
  }

  /** A bare title is a question's if answers come with it. */
  boolean isRecognised(Flat record) {
    return plan(record).isRecognised()
        || (!record.answers().isEmpty() && record.value("title") != null);
  }

  private Plan plan(Flat record, @Nullable String likelyType) {
    return plans.computeIfAbsent(
        new Keys(record.names(), likelyType),
        keys -> new Plan(keys.names(), shape.mappings(), likelyType));
  }

  private void record(JsonNode object, Place place) throws BadValueException {
    Flat record = new Flat(object, shape.envelope().equals("items"));
    Plan plan = plan(record);
    if (Transcripts.holdsOne(record)) {
      records.later(() -> Transcripts.rows(record, place));
    } else if (isRecognised(record)) {
      pass(record, plan, Cells.ofExport(), place);
    } else if (record.value(Transcripts.KEY) != null) {
      records.row(new Row.Skipped("text that is no question", place.line()));
    } else if (object.size() == 1
        && (object.path("index").isObject() || object.path("create").isObject())) {
      records.row(new Row.Skipped("bulk action", place.line()));
    } else {
      throw new BadValueException(
          "the record's keys are not a post's: " + Aliases.list(record.names()));
    }
  }

  private void pass(Flat record, Plan plan, Cells parent, Place place) throws BadValueException {
    List<Cells> posts = plan.read(record.values(), parent);
    records.records(plan.table(), posts, place);
    for (JsonNode answer : record.answers()) {
      nested(new Flat(answer, record.api()), false, posts.get(0), place);
    }
    for (JsonNode comment : record.comments()) {
      nested(new Flat(comment, record.api()), true, posts.get(0), place);
    }
  }

  private void nested(Flat record, boolean comment, Cells parent, Place place) {
    try {
      if (!comment) {
        pass(record, plan(record, "answer"), parent, place);
      } else if (record.names().stream().map(Column::key).noneMatch("commentid"::equals)) {
        records.row(new Row.Skipped("comment without an id", place.line()));
      } else {
        pass(record, plan(record, null), parent, place);
      }
    } catch (BadValueException e) {
      records.reject(e.reason(), place);
    }
  }
}

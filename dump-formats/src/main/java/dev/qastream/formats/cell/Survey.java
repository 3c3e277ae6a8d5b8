package dev.qastream.formats.cell;

import static dev.qastream.formats.cell.BadValueException.quote;

import dev.qastream.formats.Cutter;
import dev.qastream.formats.DateOrder;
import dev.qastream.formats.Limits;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.Sample;
import dev.qastream.formats.Slice;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.Window;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the first records of a source show: its date, how it writes dates, whether it has ids. */
public final class Survey implements Records {
  private static final int IDS_KEPT = 100_000;
  private static final Instant FIRST_POST = Instant.parse("2008-01-01T00:00:00Z");

  private final Instant tomorrow = Instant.now().plus(Duration.ofDays(1));
  private final Map<DateOrder, Instant> latest = new EnumMap<>(DateOrder.class);
  private final Map<DateOrder, String> proofs = new EnumMap<>(DateOrder.class);
  private final Set<String> ids = new HashSet<>();
  private @Nullable String ambiguous;
  private @Nullable DateOrder order;
  private boolean needsSite;
  private long firstRepeat;

  private Survey() {}

  /**
   * Runs a format's cutter and reader over the sample.
   *
   * @throws UnreadableException if neither the file nor the options tell day from month
   */
  public static Survey of(
      Sample sample, ReadOptions options, Cutter cutter, BiConsumer<Slice, Records> reader)
      throws UnreadableException {
    Survey survey = new Survey();
    Window window = sample.window(Limits.SURVEY_BYTES);
    Slice slice;
    while ((slice = cutter.next(window, Limits.SLICE_BYTES)) != null) {
      if (slice.fault() == null) {
        reader.accept(slice, survey);
      }
    }
    survey.order = options.dateOrder() != null ? options.dateOrder() : survey.provenOrder();
    return survey;
  }

  /** Null if no date needs one. */
  public @Nullable DateOrder order() {
    return order;
  }

  public @Nullable Instant asOf() {
    return latest.get(order == null ? DateOrder.DMY : order);
  }

  /** Whether a record has a number for its id and names no site. */
  public boolean needsSite() {
    return needsSite;
  }

  /** The first line whose id an earlier record has too; 0 if there is none. */
  public long firstRepeat() {
    return firstRepeat;
  }

  @Override
  public void records(Table table, List<Cells> parts, Place place) {
    parts.forEach(cells -> record(cells, place));
  }

  @Override
  public void later(Supplier<List<Row>> rows) {}

  @Override
  public void row(Row row) {}

  private void record(Cells cells, Place place) {
    String id = cells.get(Column.ID);
    if (firstRepeat == 0 && id != null && ids.size() < IDS_KEPT && !ids.add(id)) {
      firstRepeat = place.line();
    }
    needsSite |= id != null && !id.contains("/") && Links.site(cells) == null;
    if (id != null && RowBuilder.INVENTED.contains(id)) {
      return;
    }
    for (Column column : Column.DATES) {
      String value = cells.get(column);
      if (value != null) {
        date(column, value, place);
      }
    }
  }

  private void date(Column column, String value, Place place) {
    Instant dayFirst = plausible(column, value, DateOrder.DMY);
    Instant monthFirst = plausible(column, value, DateOrder.MDY);
    note(DateOrder.DMY, dayFirst);
    note(DateOrder.MDY, monthFirst);
    if (dayFirst != null && dayFirst.equals(monthFirst)) {
      return;
    }
    String sighting = quote(value) + " on line " + place.line();
    DateOrder proven = Dates.provenOrder(value);
    if (proven != null) {
      proofs.putIfAbsent(proven, sighting);
    } else if (ambiguous == null && Dates.isAmbiguous(value)) {
      ambiguous = sighting;
    }
  }

  private void note(DateOrder reading, @Nullable Instant date) {
    if (date != null) {
      latest.merge(reading, date, (one, other) -> one.isAfter(other) ? one : other);
    }
  }

  /** One mistyped year must not make every later dump look stale. */
  private @Nullable Instant plausible(Column column, String value, DateOrder reading) {
    try {
      Instant date = Dates.parse(column, value, reading);
      return date.isAfter(FIRST_POST) && date.isBefore(tomorrow) ? date : null;
    } catch (BadValueException e) {
      return null;
    }
  }

  private @Nullable DateOrder provenOrder() throws UnreadableException {
    if (proofs.size() == 1) {
      return proofs.keySet().iterator().next();
    }
    if (ambiguous == null) {
      return null;
    }
    String others =
        proofs.isEmpty()
            ? "no other date shows which"
            : "the file has both: " + String.join(" and ", proofs.values());
    throw new UnreadableException(
        "the date %s is ambiguous: it may begin with the day or the month, and %s; pass --date-order dmy or --date-order mdy"
            .formatted(ambiguous, others));
  }
}

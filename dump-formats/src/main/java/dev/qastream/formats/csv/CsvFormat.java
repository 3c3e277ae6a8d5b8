package dev.qastream.formats.csv;

import dev.qastream.formats.Cutter;
import dev.qastream.formats.Format;
import dev.qastream.formats.Layout;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.RecordCutter;
import dev.qastream.formats.Sample;
import dev.qastream.formats.Slice;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.Window;
import dev.qastream.formats.cell.Aliases;
import dev.qastream.formats.cell.Rows;
import dev.qastream.formats.cell.Survey;
import dev.qastream.formats.export.Contexts;
import dev.qastream.formats.export.Export;
import dev.qastream.formats.export.Plan;
import dev.qastream.formats.row.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Tables with a header row, as Data Explorer, Kaggle, BigQuery and spreadsheets export them. */
public final class CsvFormat implements Format {
  private static final int HEAD_BYTES = 256 << 10;
  private static final Pattern NAMED_CSV = Pattern.compile("(?i).*\\.[ct]sv(\\.\\w+)?");

  @Override
  public String name() {
    return "csv";
  }

  @Override
  public Optional<Layout> detect(Sample sample, ReadOptions options) throws UnreadableException {
    Window head = sample.window(HEAD_BYTES);
    List<Heading> headings = Heading.candidates(head.copy(head.size()), !head.mayGrow());
    String likelyType = Export.likelyType(sample.name());
    boolean named = NAMED_CSV.matcher(sample.name()).matches();
    for (Heading heading : headings) {
      // A line of prose or code may split into names too, but then no table follows it.
      if (named || heading.headsATable() || (heading.first() && isPlainHeader(heading))) {
        CsvShape shape =
            new CsvShape(
                heading.dialect(),
                heading.names(),
                heading.end(),
                options.columns(),
                likelyType,
                null);
        if (Aliases.isUnused(heading.names())) {
          return Optional.of(Layout.UNUSED);
        }
        if (shape.plan().isRecognised()) {
          return Optional.of(layout(shape, sample, options));
        }
      }
    }
    Optional<Heading> table =
        headings.stream()
            .filter(h -> h.headsATable() && (named || (h.first() && isPlainHeader(h))))
            .findFirst()
            .or(() -> headings.stream().filter(heading -> named).findFirst());
    if (table.isPresent()) {
      List<String> names = table.get().names();
      Export.check(new Plan(names, options.columns(), likelyType), names, options.columns());
    }
    return Optional.empty();
  }

  @Override
  public Cutter cutter(String context, String state) {
    CsvShape shape = Contexts.read(context, CsvShape.class);
    CsvBoundaries boundaries =
        new CsvBoundaries(shape, context, RecordCutter.boundariesState(state));
    return new RecordCutter(name(), boundaries, shape.start(), state);
  }

  @Override
  public void parse(Slice slice, Consumer<Row> rows) {
    CsvShape shape = Contexts.read(slice.context(), CsvShape.class);
    new CsvReader(shape, new Rows(shape.order(), rows)).read(slice);
  }

  private Layout layout(CsvShape shape, Sample sample, ReadOptions options)
      throws UnreadableException {
    Plan plan = shape.plan();
    Export.check(plan, shape.names(), options.columns());
    Survey survey =
        Survey.of(
            sample,
            options,
            cutter(Contexts.write(shape), ""),
            (slice, records) -> new CsvReader(shape, records).read(slice));
    if (plan.singleTagIndex() >= 0 && survey.firstRepeat() > 0) {
      throw new UnreadableException(
          "the file has a record for each tag, but the question on line "
              + survey.firstRepeat()
              + " also has records further up; sort the file by id");
    }
    String context = Contexts.write(shape.with(survey.order()));
    return new Layout(plan.table(), context, survey.needsSite(), survey.asOf());
  }

  /** Names of columns, unlike the parts of a sentence or of a line in a log. */
  private static boolean isPlainHeader(Heading heading) {
    return heading.names().stream()
        .allMatch(name -> name.matches("|[\\p{L}_][\\p{L}\\d_.-]*( [\\p{L}\\d_.()-]+){0,2}"));
  }
}

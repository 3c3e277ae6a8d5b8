package dev.qastream.formats.xml;

import dev.qastream.formats.Cutter;
import dev.qastream.formats.Format;
import dev.qastream.formats.Layout;
import dev.qastream.formats.Limits;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.RecordCutter;
import dev.qastream.formats.Sample;
import dev.qastream.formats.Slice;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.cell.Aliases;
import dev.qastream.formats.cell.Column;
import dev.qastream.formats.cell.Rows;
import dev.qastream.formats.cell.Survey;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The XML of the Stack Exchange data dumps: one table a file, one element a row. */
public final class XmlFormat implements Format {
  private static final int FIRST_LOOK_BYTES = 64 << 10;

  /** Markup, or the rest of a row that a split by size went through, and then a row. */
  private static final Pattern BEGINNING =
      Pattern.compile("\\s*+<[?!\\p{L}_]|[^\\n]*+\\n\\s*+<row (?i:[^<]*\\bId=\")");

  private static final Pattern SURELY_XML = Pattern.compile("\\s*+<(\\?xml|row)\\s");

  /** Only for a file with no sound row to tell its table by. */
  private static final Map<String, Table> ROOTS =
      Map.of(
          "posts", Table.POSTS,
          "comments", Table.COMMENTS,
          "users", Table.USERS,
          "postlinks", Table.LINKS);

  private static final Set<String> UNUSED_ROOTS = Set.of("badges", "votes", "tags", "posthistory");

  /** A dump is of one site, whatever attributes were added to its rows. */
  private static final Set<Column> PARSED =
      EnumSet.complementOf(EnumSet.of(Column.URL, Column.SITE));

  private static final Set<Column> SURVEYED =
      EnumSet.of(Column.ID, Column.DATES.toArray(Column[]::new));

  @Override
  public String name() {
    return "xml";
  }

  @Override
  public Optional<Layout> detect(Sample sample, ReadOptions options) throws UnreadableException {
    if (!BEGINNING.matcher(sample.text()).lookingAt()) {
      return Optional.empty();
    }
    Outline outline = Outline.of(sample.window(FIRST_LOOK_BYTES));
    if (outline.row().isEmpty()) {
      outline = Outline.of(sample.window(2 * Limits.SURVEY_BYTES));
    }
    String root = outline.root().toLowerCase(Locale.ROOT);
    boolean rowless = outline.row().isEmpty();
    Table table = rowless ? ROOTS.get(root) : outline.table();
    if (table == null && (!rowless || UNUSED_ROOTS.contains(root))) {
      return Optional.of(Layout.UNUSED);
    }
    if (table == null) {
      if (SURELY_XML.matcher(sample.text()).lookingAt()) {
        throw new UnreadableException(
            "this XML is no table of a Stack Exchange dump: no element has an Id with a PostTypeId"
                + " or Body, nor is one a comment, user or link. Found: "
                + Aliases.list(outline.names()));
      }
      return Optional.empty();
    }
    XmlShape shape = new XmlShape(table, rowless ? "row" : outline.row(), outline.root(), null);
    Survey survey =
        Survey.of(
            sample,
            options,
            cutter(shape.context(), ""),
            (slice, records) -> new XmlReader(slice, shape, SURVEYED).read(records));
    String context = new XmlShape(table, shape.row(), shape.root(), survey.order()).context();
    return Optional.of(new Layout(table, context, true, survey.asOf()));
  }

  @Override
  public Cutter cutter(String context, String state) {
    String ending = RecordCutter.boundariesState(state);
    return new RecordCutter(name(), new XmlBoundaries(XmlShape.of(context), ending), 0, state);
  }

  @Override
  public void parse(Slice slice, Consumer<Row> rows) {
    XmlShape shape = XmlShape.of(slice.context());
    new XmlReader(slice, shape, PARSED).read(new Rows(shape.order(), rows));
  }
}

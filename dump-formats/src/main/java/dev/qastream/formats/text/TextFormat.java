package dev.qastream.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.Bytes;
import dev.qastream.formats.Cutter;
import dev.qastream.formats.Format;
import dev.qastream.formats.Layout;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.Sample;
import dev.qastream.formats.Slice;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Plain text: scraped pages, streams of answers, and {@code Q:} and {@code A:} transcripts. */
public final class TextFormat implements Format {
  static final String NAME = "text";

  private final Supplier<TextModel> model;

  public TextFormat() {
    this(TextModel::bundled);
  }

  /** The model is asked for only once there is text to read. */
  public TextFormat(Supplier<TextModel> model) {
    this.model = model;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<Layout> detect(Sample sample, ReadOptions options) throws UnreadableException {
    return new Recognition(sample.name(), sample.text())
        .section(model)
        .map(section -> new Layout(Table.POSTS, section.name(), false, null));
  }

  @Override
  public Cutter cutter(String context, String state) {
    return new TextCutter(model.get().splitter(), context, state);
  }

  @Override
  public void parse(Slice slice, Consumer<Row> rows) {
    byte[] data = slice.data();
    Contents contents;
    try {
      contents = Contents.decode(slice.context(), data.length);
    } catch (IllegalArgumentException e) {
      String reason = "the chunk's list of posts is damaged: " + e.getMessage();
      rows.accept(new Row.Rejected(reason, new String(data, UTF_8), slice.line()));
      return;
    }
    Posts posts = new Posts(model.get().repair(), contents.question(), rows);
    int from = 0;
    long line = slice.line();
    for (Contents.Entry entry : contents.entries()) {
      int to = from + entry.bytes();
      List<String> lines = Lines.of(data, from, to).texts();
      int first = 0;
      int last = lines.size() - 1;
      while (first < last && lines.get(first).isBlank()) {
        first++;
      }
      while (last > first && lines.get(last).isBlank()) {
        last--;
      }
      posts.add(entry.role(), lines.subList(first, last + 1), line + first, line + last);
      line += Bytes.count(data, from, to, '\n');
      from = to;
    }
  }
}

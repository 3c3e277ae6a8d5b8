package dev.qastream.formats.input;

import dev.qastream.formats.Format;
import dev.qastream.formats.Formats;
import dev.qastream.formats.Layout;
import dev.qastream.formats.Lookahead;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.Sample;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.Window;
import dev.qastream.formats.archive.Containers;
import dev.qastream.formats.archive.Member;
import dev.qastream.formats.encoding.Encoding;
import dev.qastream.formats.encoding.LineEnds;
import java.io.IOException;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;

/** Works out how to read a member. */
final class Detection {
  /** What an archive or a folder holds besides its data. */
  private static final Pattern ACCOMPANYING =
      Pattern.compile("(?i)(readme|licen[cs]e|copying|notice|(md5|sha\\d+)sums?)([-_.].*)?");

  private Detection() {}

  static Optional<Source> open(Member member, String name, ReadOptions options) throws IOException {
    Lookahead stored = new Lookahead(member.content().open(), Encoding.HEAD_BYTES);
    if (Containers.isArchive(stored.head())) {
      throw new UnreadableException("an archive within an archive is not read; unpack the outer");
    }
    Encoding encoding = Encoding.of(stored.head(), options.encoding());
    Window window = new Window(LineEnds.normalise(stored.head(), encoding.decode(stored)));
    Sample sample = new Sample(name, window);
    LongSupplier read = member.compressedRead() != null ? member.compressedRead() : stored::count;
    boolean blank = window.atEnd() && sample.text().isBlank();
    for (Format format : Formats.all()) {
      Layout layout = blank ? null : format.detect(sample, options).orElse(null);
      if (layout != null) {
        return Optional.ofNullable(layout.table())
            .map(table -> new Source(format, table, layout, encoding, window, read));
      }
    }
    if (window.failure() != null) {
      throw window.failure();
    }
    if (blank || ACCOMPANYING.matcher(name).matches()) {
      return Optional.empty();
    }
    throw new UnreadableException(
        "not recognised: it is no Stack Exchange XML, no CSV or JSON export, and no text of"
            + " questions or answers");
  }
}

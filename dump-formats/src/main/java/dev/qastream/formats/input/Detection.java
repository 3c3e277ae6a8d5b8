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
import java.io.IOException;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Works out how to read a member. */
final class Detection {
  private Detection() {}

  static Optional<Source> open(Member member, String name, ReadOptions options) throws IOException {
    Lookahead stored = new Lookahead(member.content().open(), Encoding.HEAD_BYTES);
    if (Containers.isArchive(stored.head())) {
      throw new UnreadableException("an archive within an archive is not read; unpack the outer");
    }
    Encoding encoding = Encoding.of(stored.head(), options.encoding());
    Window window = new Window(encoding.decode(stored));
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
    if (blank) {
      return Optional.empty();
    }
    throw new UnreadableException("in no format that qastream reads");
  }
}

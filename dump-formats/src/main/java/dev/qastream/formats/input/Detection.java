package dev.qastream.formats.input;

import dev.qastream.formats.Format;
import dev.qastream.formats.Formats;
import dev.qastream.formats.Layout;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.Sample;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.Window;
import java.io.IOException;
import java.util.Optional;

/** Works out how to read a member. */
final class Detection {
  private Detection() {}

  static Optional<Source> open(Member member, String name, ReadOptions options) throws IOException {
    Window window = new Window(member.content().open());
    Sample sample = new Sample(name, window);
    for (Format format : Formats.all()) {
      Layout layout = format.detect(sample, options).orElse(null);
      if (layout != null) {
        return Optional.ofNullable(layout.table())
            .map(
                table ->
                    new Source(
                        format, table, layout, window, () -> window.position() + window.size()));
      }
    }
    throw new UnreadableException("in no format that qastream reads");
  }
}

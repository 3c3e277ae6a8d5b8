package dev.qastream.formats.input;

import dev.qastream.formats.Format;
import dev.qastream.formats.Layout;
import dev.qastream.formats.Window;
import dev.qastream.formats.encoding.Encoding;
import dev.qastream.formats.row.Table;
import java.io.IOException;
import java.time.Instant;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** An entry whose format and table are known. It can be read once, until the next entry. */
public final class Source {
  private final Format format;
  private final Table table;
  private final Layout layout;
  private final Encoding encoding;
  private final Window window;
  private final LongSupplier storedBytesRead;

  Source(
      Format format,
      Table table,
      Layout layout,
      Encoding encoding,
      Window window,
      LongSupplier storedBytesRead) {
    this.format = format;
    this.table = table;
    this.layout = layout;
    this.encoding = encoding;
    this.window = window;
    this.storedBytesRead = storedBytesRead;
  }

  public String format() {
    return format.name();
  }

  public Table table() {
    return table;
  }

  /** Whether its ids mean nothing without a site. Text, and rows that carry a link, need none. */
  public boolean needsSite() {
    return layout.needsSite();
  }

  /** The latest plausible date in the first 16 MB; null if there is none. */
  public @Nullable Instant asOf() {
    return layout.asOf();
  }

  /** What was assumed in order to read it, for the user to see; null if nothing was. */
  public @Nullable String note() {
    return encoding.guessed()
        ? "not UTF-8, so read as " + encoding.charset() + "; if that is wrong, pass --encoding"
        : null;
  }

  /** Up to that many of the first bytes, as UTF-8. Ask before {@link #slices}. */
  public byte[] head(int bytes) {
    return window.copy(Math.min(window.fill(bytes), bytes));
  }

  /**
   * Starts reading. A plain UTF-8 file seeks to the position; any other is decoded up to it.
   *
   * @throws IOException if the source ends before the position
   */
  public SliceReader slices(Position from, int targetBytes) throws IOException {
    window.resume(from.offset(), from.line());
    return new SliceReader(
        window, format.cutter(layout.context(), from.state()), targetBytes, storedBytesRead);
  }
}

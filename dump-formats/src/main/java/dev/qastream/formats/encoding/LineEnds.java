package dev.qastream.formats.encoding;

import dev.qastream.formats.BulkStream;
import dev.qastream.formats.Bytes;
import java.io.IOException;
import java.io.InputStream;

/** Gives a file whose lines end in a bare CR the LF by which every format counts lines. */
public final class LineEnds extends BulkStream {
  private final InputStream source;

  private LineEnds(InputStream source) {
    this.source = source;
  }

  /**
   * @param head the file's first bytes, in any encoding
   * @param decoded the file as UTF-8
   */
  public static InputStream normalise(byte[] head, InputStream decoded) {
    // The LF of a CR at the very end may be yet to be written.
    int settled = Math.max(0, head.length - Integer.BYTES);
    boolean bare =
        Bytes.count(head, 0, head.length, '\n') == 0 && Bytes.count(head, 0, settled, '\r') > 0;
    return bare ? new LineEnds(decoded) : decoded;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = source.read(target, offset, length);
    for (int i = offset; i < offset + count; i++) {
      if (target[i] == '\r') {
        target[i] = '\n';
      }
    }
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    return source.skip(count);
  }
}

package dev.qastream.formats.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Checks a zip member's CRC at its end, which the library leaves to its caller. */
final class Checksummed extends CheckedInputStream {
  private final LongSupplier expected;

  /**
   * @param expected asked at the end; negative if unknown
   */
  Checksummed(InputStream in, LongSupplier expected) {
    super(in, new CRC32());
    this.expected = expected;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int read = super.read(target, offset, length);
    if (read < 0 && expected.getAsLong() >= 0 && expected.getAsLong() != getChecksum().getValue()) {
      throw new IOException("wrong checksum");
    }
    return read;
  }
}

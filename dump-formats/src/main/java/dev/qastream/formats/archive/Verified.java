package dev.qastream.formats.archive;

import dev.qastream.formats.BulkStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds a decoder's output back until its block has been checked. BZip2 gives out a block before it
 * compares the checksum, and a damaged one is real text jumbled, which can pass for rows. A decoder
 * that takes in more input has accepted the block before.
 */
final class Verified extends BulkStream {
  private static final int READ_BYTES = 4 << 10;

  /** A block of ordinary text is about 900 KB; only long runs of one byte make it much more. */
  private static final int MOST_HELD = 8 << 20;

  private final InputStream decoder;
  private final LongSupplier consumed;
  private byte[] buffer = new byte[0];
  private int position;
  private int released;
  private int size;
  private boolean ended;
  private @Nullable IOException failure;

  /**
   * @param consumed how many packed bytes the decoder has taken in
   */
  Verified(InputStream decoder, LongSupplier consumed) {
    this.decoder = decoder;
    this.consumed = consumed;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (position == released) {
      if (failure != null) {
        throw failure;
      } else if (ended) {
        return -1;
      }
      decodeBlock();
    }
    int count = Math.min(length, released - position);
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  private void decodeBlock() {
    size -= released;
    System.arraycopy(buffer, released, buffer, 0, size);
    position = 0;
    released = 0;
    while (released == 0 && !ended) {
      if (size + READ_BYTES > buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * size + READ_BYTES);
      }
      long before = consumed.getAsLong();
      int read = -1;
      try {
        read = decoder.read(buffer, size, READ_BYTES);
      } catch (IOException e) {
        failure = e;
      }
      ended = read < 0;
      boolean accepted = ended && (failure == null || failure instanceof EOFException);
      if (accepted || consumed.getAsLong() != before || size > MOST_HELD) {
        released = size;
      }
      size += Math.max(read, 0);
    }
  }
}

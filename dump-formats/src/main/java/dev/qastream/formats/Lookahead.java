package dev.qastream.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stream whose first bytes can be looked at beforehand. Like a file, it can be read again after
 * its end. A failure met in looking ahead is thrown when reading reaches it.
 */
public final class Lookahead extends BulkStream {
  private final InputStream in;
  private final byte[] head;
  private @Nullable IOException failure;
  private volatile long count;

  public Lookahead(InputStream in, int bytes) {
    this.in = in;
    byte[] buffer = new byte[bytes];
    int size = 0;
    try {
      for (int read = 0; read >= 0 && size < bytes; size += Math.max(read, 0)) {
        read = in.read(buffer, size, bytes - size);
      }
    } catch (IOException e) {
      failure = e;
    }
    this.head = size == bytes ? buffer : Arrays.copyOf(buffer, size);
  }

  public byte[] head() {
    return head;
  }

  /** How many bytes have been read or skipped. Any thread may ask. */
  public long count() {
    return count;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    long before = count;
    int read;
    if (before < head.length) {
      read = Math.min(length, head.length - (int) before);
      System.arraycopy(head, (int) before, target, offset, read);
    } else if (failure != null) {
      throw failure;
    } else {
      read = in.read(target, offset, length);
    }
    count = before + Math.max(read, 0);
    return read;
  }

  @Override
  public long skip(long bytes) throws IOException {
    long before = count;
    long skipped = before < head.length ? Math.min(bytes, head.length - before) : in.skip(bytes);
    count = before + skipped;
    return skipped;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

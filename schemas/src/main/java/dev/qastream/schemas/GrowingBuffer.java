package dev.qastream.schemas;

import java.io.OutputStream;
import java.util.Arrays;

/**
 * A {@link java.io.ByteArrayOutputStream} without its lock, which Avro would take for each byte.
 */
final class GrowingBuffer extends OutputStream {
  private byte[] bytes = new byte[4096];
  private int size;

  @Override
  public void write(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
  }

  @Override
  public void write(byte[] source, int offset, int length) {
    reserve(length);
    System.arraycopy(source, offset, bytes, size, length);
    size += length;
  }

  /** Returns what was written, and empties the buffer. */
  byte[] take() {
    byte[] written = Arrays.copyOf(bytes, size);
    size = 0;
    return written;
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more + 1024));
    }
  }
}

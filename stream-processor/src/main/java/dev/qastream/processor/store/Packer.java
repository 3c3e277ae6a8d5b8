package dev.qastream.processor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import org.apache.avro.io.BinaryData;
import org.jspecify.annotations.Nullable;

/** Writes the processor's internal messages and state, as Avro's variable-length primitives. */
public final class Packer {
  /** The first byte of every message and state value. */
  static final int FORMAT = 1;

  private static final int LONGEST_NUMBER = 10;

  private byte[] bytes;
  private int size;

  public Packer(int expectedSize) {
    bytes = new byte[expectedSize + LONGEST_NUMBER];
  }

  /** Starts a value that outlives this process, and so names its format. */
  public static Packer stamped(int expectedSize) {
    return new Packer(expectedSize).number(FORMAT);
  }

  public Packer number(long value) {
    reserve(LONGEST_NUMBER);
    size += BinaryData.encodeLong(value, bytes, size);
    return this;
  }

  public Packer flag(boolean value) {
    return number(value ? 1 : 0);
  }

  public Packer bytes(byte @Nullable [] value) {
    if (value == null) {
      return number(-1);
    }
    number(value.length);
    reserve(value.length);
    System.arraycopy(value, 0, bytes, size, value.length);
    size += value.length;
    return this;
  }

  public Packer text(@Nullable String value) {
    return bytes(value == null ? null : value.getBytes(UTF_8));
  }

  public Packer texts(Collection<?> values) {
    number(values.size());
    values.forEach(value -> text((String) value));
    return this;
  }

  public int size() {
    return size;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more + 256));
    }
  }
}

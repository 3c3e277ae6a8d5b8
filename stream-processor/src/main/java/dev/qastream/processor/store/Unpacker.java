package dev.qastream.processor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} wrote. Other bytes give a runtime exception, and no large array. */
public final class Unpacker {
  private final byte[] bytes;
  private int position;

  public Unpacker(byte[] bytes) {
    this.bytes = bytes;
  }

  public static Unpacker stamped(byte[] bytes) {
    var in = new Unpacker(bytes);
    long format = in.number();
    if (format != Packer.FORMAT) {
      throw new IllegalArgumentException(
          "it is in format " + format + ", and this qastream reads format " + Packer.FORMAT);
    }
    return in;
  }

  public long number() {
    long zigzag = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      zigzag |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
    }
  }

  public int smallNumber() {
    return Math.toIntExact(number());
  }

  public boolean flag() {
    return number() != 0;
  }

  public byte @Nullable [] optionalBytes() {
    int length = smallNumber();
    return length < 0 ? null : Arrays.copyOfRange(bytes, skip(length), position);
  }

  public byte[] bytes() {
    return Objects.requireNonNull(optionalBytes());
  }

  public @Nullable String optionalText() {
    int length = smallNumber();
    return length < 0 ? null : new String(bytes, skip(length), length, UTF_8);
  }

  public String text() {
    return Objects.requireNonNull(optionalText());
  }

  public List<String> texts() {
    List<String> values = new ArrayList<>();
    for (long left = number(); left > 0; left--) {
      values.add(text());
    }
    return values;
  }

  public boolean hasMore() {
    return position < bytes.length;
  }

  private int skip(int length) {
    int start = Objects.checkFromIndexSize(position, length, bytes.length);
    position += length;
    return start;
  }
}

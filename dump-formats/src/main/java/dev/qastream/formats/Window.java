package dev.qastream.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of a source that has been read and not yet cut, as UTF-8. Indexes count from the
 * window's beginning. A failed read ends the input, so that all before it is still cut.
 */
public final class Window {
  private static final int READ_BYTES = 64 << 10;

  private final InputStream in;
  private byte[] buffer;
  private int start;
  private int end;
  private long position;
  private long line = 1;
  private boolean atEnd;
  private boolean mayGrow;
  private @Nullable IOException failure;

  public Window(InputStream in) {
    this.in = in;
    this.buffer = new byte[0];
  }

  private Window(byte[] buffer, int start, int end, boolean mayGrow) {
    this.in = InputStream.nullInputStream();
    this.buffer = buffer;
    this.start = start;
    this.end = end;
    this.atEnd = true;
    this.mayGrow = mayGrow;
  }

  /** A window on bytes in memory. */
  public static Window of(byte[] data) {
    return new Window(data, 0, data.length, false);
  }

  /** Reads until the window holds {@code wanted} bytes or the input ends, and returns the size. */
  public int fill(int wanted) {
    try {
      while (size() < wanted && !atEnd) {
        makeRoom();
        int room = Math.min(buffer.length - end, Math.max(wanted - size(), READ_BYTES));
        int count = in.read(buffer, end, room);
        atEnd = count < 0;
        end += Math.max(count, 0);
      }
    } catch (IOException e) {
      failure = e;
      atEnd = true;
    }
    return size();
  }

  public int size() {
    return end - start;
  }

  public byte at(int index) {
    return buffer[start + index];
  }

  /** The bytes, from {@link #offset()} on; both hold until the next {@link #fill}. */
  public byte[] array() {
    return buffer;
  }

  public int offset() {
    return start;
  }

  /** Whether the window holds all that is left of the input, for now. */
  public boolean atEnd() {
    return atEnd;
  }

  /** Whether more may be written to the input later. */
  public boolean mayGrow() {
    return mayGrow;
  }

  /** The line on which the window begins, from 1. Only LF ends a line. */
  public long line() {
    return line;
  }

  /** How many bytes lie before the window. */
  public long position() {
    return position;
  }

  public @Nullable IOException failure() {
    return failure;
  }

  /** Takes the first bytes out of the window as a slice. */
  public Slice cut(String format, String context, int length) {
    Slice slice = new Slice(format, context, line, copy(length), null);
    skip(length);
    return slice;
  }

  public byte[] copy(int length) {
    return Arrays.copyOfRange(buffer, start, start + length);
  }

  public void skip(int length) {
    line += Bytes.count(buffer, start, start + length, '\n');
    start += length;
    position += length;
  }

  /** Looks for more input at the next {@link #fill}, also after it has once ended. */
  public void reopen(boolean mayGrow) {
    this.mayGrow = mayGrow;
    atEnd = failure != null;
  }

  /** Moves ahead to where an earlier reading stopped, seeking if the input can. */
  public void resume(long toPosition, long toLine) throws IOException {
    int held = (int) Math.min(size(), toPosition - position);
    start += held;
    in.skipNBytes(toPosition - position - held);
    position = toPosition;
    line = toLine;
  }

  /** A window of its own on the first bytes of this one, valid until this one is cut. */
  Window preview(int limit) {
    int size = fill(limit + 1);
    return new Window(buffer, start, start + Math.min(size, limit), size > limit);
  }

  /** Also gives back the memory that a survey or a long record took. */
  private void makeRoom() {
    if (end < buffer.length) {
      return;
    }
    int size = size();
    int needed = size + Math.max(size, READ_BYTES);
    boolean fits = needed <= buffer.length && buffer.length <= 2 * Limits.RECORD_BYTES;
    byte[] target = fits ? buffer : new byte[needed];
    System.arraycopy(buffer, start, target, 0, size);
    buffer = target;
    start = 0;
    end = size;
  }
}

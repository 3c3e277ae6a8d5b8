package dev.qastream.formats.archive;

import dev.qastream.formats.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs a decoder on a thread of its own, a few blocks ahead of the reader. Whatever the decoder
 * throws on damage reaches the reader as an {@link IOException}, after all the bytes before it.
 */
final class ReadAhead extends BulkStream {
  private static final int BLOCK_BYTES = 128 << 10;
  private static final int BLOCKS = 8;

  /** A decoder that fails loses what it had decoded in that call. */
  private static final int READ_BYTES = 4 << 10;

  private record Block(byte[] data, int size, boolean last, @Nullable IOException failure) {}

  private final BlockingQueue<Block> blocks = new ArrayBlockingQueue<>(BLOCKS);
  private final Thread thread;
  private volatile boolean closed;
  private Block block = new Block(new byte[0], 0, false, null);
  private int position;

  /** The thread opens the decoder, and closes it when it ends. */
  ReadAhead(Member.Content decoder) {
    thread = new Thread(() -> decode(decoder), "decoder");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (position == block.size()) {
      if (block.failure() != null) {
        throw block.failure();
      } else if (block.last() || closed) {
        return -1;
      }
      try {
        block = blocks.take();
        position = 0;
      } catch (InterruptedException e) {
        throw interrupted();
      }
    }
    int count = Math.min(length, block.size() - position);
    System.arraycopy(block.data(), position, target, offset, count);
    position += count;
    return count;
  }

  /** Tells the thread to end. It is not interrupted, since that would close the archive's file. */
  @Override
  public void close() {
    closed = true;
    blocks.clear();
  }

  /** Closes, and waits until the thread has let go of the archive. */
  void finish() throws IOException {
    close();
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private void decode(Member.Content decoder) {
    byte[] data = new byte[BLOCK_BYTES];
    int size = 0;
    IOException failure = null;
    try (InputStream in = decoder.open()) {
      int read;
      while (!closed
          && (read = in.read(data, size, Math.min(READ_BYTES, data.length - size))) >= 0) {
        size += read;
        if (size == data.length) {
          pass(new Block(data, size, false, null));
          data = new byte[BLOCK_BYTES];
          size = 0;
        }
      }
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
      failure = new DamagedArchiveException(e);
    }
    pass(new Block(data, size, true, failure));
  }

  private void pass(Block decoded) {
    try {
      if (!closed) {
        blocks.put(decoded);
      }
    } catch (InterruptedException e) {
      closed = true;
    }
  }

  private static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("interrupted");
  }
}

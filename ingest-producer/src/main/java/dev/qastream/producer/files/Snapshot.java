package dev.qastream.producer.files;

import com.dynatrace.hash4j.hashing.HashStream128;
import com.dynatrace.hash4j.hashing.Hashing;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A file as it was when opened: what is appended later, or moved over it, is not seen. What is
 * fingerprinted is therefore what is read.
 */
public final class Snapshot implements AutoCloseable {
  private static final int READ_BYTES = 128 << 10;
  private static final long CHECKPOINT_BYTES = 64 << 20;

  private final Path path;
  private final FileChannel file;
  private final long size;

  /** Hashes by the length that they cover, so that a beginning costs no second pass. */
  private final TreeMap<Long, HashStream128> checkpoints = new TreeMap<>();

  private volatile @Nullable IOException failure;

  public Snapshot(Path path) throws IOException {
    this.path = path;
    this.file = FileChannel.open(path);
    this.size = file.size();
    checkpoints.put(0L, Hashing.xxh3_128().hashStream());
  }

  public Path path() {
    return path;
  }

  public long size() {
    return size;
  }

  /** Reads the whole file the first time. */
  public Fingerprint fingerprint() throws IOException {
    return fingerprint(size);
  }

  public boolean beginsWith(Fingerprint beginning) throws IOException {
    return beginning.length() <= size && fingerprint(beginning.length()).equals(beginning);
  }

  /**
   * Throws if a read has failed. The formats take any failure for damage in the content, but a
   * fault of the disk or an interrupt says nothing about the content and must not be recorded so.
   */
  public void checkReads() throws IOException {
    IOException failed = failure;
    if (failed != null) {
      throw failed;
    }
  }

  /** A channel with a position of its own. Closing it leaves the snapshot open. */
  public SeekableByteChannel content() {
    return new Content();
  }

  private Fingerprint fingerprint(long length) throws IOException {
    Map.Entry<Long, HashStream128> nearest = checkpoints.floorEntry(length);
    HashStream128 hash = nearest.getValue().copy();
    long position = nearest.getKey();
    ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(READ_BYTES, length - position));
    while (position < length) {
      int count = readAt(buffer.clear(), position, length);
      hash.putBytes(buffer.array(), 0, count);
      position += count;
      if (position == length || position - checkpoints.floorKey(position) >= CHECKPOINT_BYTES) {
        checkpoints.put(position, hash.copy());
      }
    }
    return new Fingerprint(length, HexFormat.of().formatHex(hash.get().toByteArray()));
  }

  private int readAt(ByteBuffer target, long position, long end) throws IOException {
    int limit = target.limit();
    try {
      target.limit(target.position() + (int) Math.min(target.remaining(), end - position));
      int count = file.read(target, position);
      if (count < 0) {
        throw new IOException("it became shorter while it was being read");
      }
      return count;
    } catch (IOException e) {
      failure = e;
      throw e;
    } finally {
      target.limit(limit);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private final class Content implements SeekableByteChannel {
    private long position;
    private boolean open = true;

    @Override
    public int read(ByteBuffer target) throws IOException {
      if (position >= size) {
        return -1;
      }
      int count = readAt(target, position, size);
      position += count;
      return count;
    }

    @Override
    public long position() {
      return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
      position = newPosition;
      return this;
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public int write(ByteBuffer source) {
      throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long newSize) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return open;
    }

    @Override
    public void close() {
      open = false;
    }
  }
}

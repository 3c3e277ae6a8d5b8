package dev.qastream.processor.local;

import dev.qastream.processor.store.Store;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A store that lives in memory while it is small, and after that in a temporary folder. */
final class SpillingStore implements Store, AutoCloseable {
  private static final int ENTRY_OVERHEAD = 96;

  private final long memoryBytes;
  private final NavigableMap<byte[], byte[]> memory = new TreeMap<>(Arrays::compareUnsigned);
  private long written;
  private @Nullable DiskStore disk;

  SpillingStore(long memoryBytes) {
    this.memoryBytes = memoryBytes;
  }

  @Override
  public byte @Nullable [] get(byte[] key) {
    return disk == null ? memory.get(key) : disk.get(key);
  }

  @Override
  public void put(byte[] key, byte[] value) {
    if (disk != null) {
      disk.put(key, value);
      return;
    }
    byte[] replaced = memory.put(key, value);
    written += value.length + (replaced == null ? key.length + ENTRY_OVERHEAD : -replaced.length);
    if (written > memoryBytes) {
      disk = DiskStore.open();
      memory.forEach(disk::put);
      memory.clear();
    }
  }

  @Override
  public void delete(byte[] key) {
    if (disk == null) {
      memory.remove(key);
    } else {
      disk.delete(key);
    }
  }

  @Override
  public void scan(byte[] first, byte[] last, Visitor visitor) {
    if (disk != null) {
      disk.scan(first, last, visitor);
      return;
    }
    for (Map.Entry<byte[], byte[]> entry : memory.subMap(first, true, last, true).entrySet()) {
      if (!visitor.visit(entry.getKey(), entry.getValue())) {
        return;
      }
    }
  }

  @Override
  public void close() {
    if (disk != null) {
      disk.close();
    }
  }
}

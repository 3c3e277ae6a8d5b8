package dev.qastream.processor.local;

import dev.qastream.processor.store.NativeRocks;
import dev.qastream.processor.store.Store;
import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.BloomFilter;
import org.rocksdb.CompactionStyle;
import org.rocksdb.CompressionType;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.WriteOptions;

/** A RocksDB database in a temporary folder, which goes when it is closed. */
final class DiskStore implements Store, AutoCloseable {
  private final Path folder;
  private final BloomFilter filter = new BloomFilter();
  private final WriteOptions unlogged = new WriteOptions().setDisableWAL(true);
  private final Options options = new Options();
  private final RocksDB database;

  static DiskStore open() {
    try {
      Path folder = Files.createTempDirectory("qastream-parse-");
      NativeRocks.load(folder);
      return new DiskStore(folder);
    } catch (IOException | RocksDBException e) {
      throw failure(e);
    }
  }

  private DiskStore(Path folder) throws RocksDBException {
    this.folder = folder;
    options
        .setCreateIfMissing(true)
        .setAvoidFlushDuringShutdown(true)
        .setCompactionStyle(CompactionStyle.UNIVERSAL)
        .setCompressionType(CompressionType.LZ4_COMPRESSION)
        .setTableFormatConfig(new BlockBasedTableConfig().setFilterPolicy(filter));
    database = RocksDB.open(options, folder.toString());
  }

  @Override
  public byte @Nullable [] get(byte[] key) {
    try {
      return database.get(key);
    } catch (RocksDBException e) {
      throw failure(e);
    }
  }

  @Override
  public void put(byte[] key, byte[] value) {
    try {
      database.put(unlogged, key, value);
    } catch (RocksDBException e) {
      throw failure(e);
    }
  }

  @Override
  public void delete(byte[] key) {
    try {
      database.delete(unlogged, key);
    } catch (RocksDBException e) {
      throw failure(e);
    }
  }

  @Override
  public void scan(byte[] first, byte[] last, Visitor visitor) {
    try (RocksIterator entries = database.newIterator()) {
      for (entries.seek(first); entries.isValid(); entries.next()) {
        byte[] key = entries.key();
        if (Arrays.compareUnsigned(key, last) > 0 || !visitor.visit(key, entries.value())) {
          return;
        }
      }
      entries.status();
    } catch (RocksDBException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    database.close();
    options.close();
    unlogged.close();
    filter.close();
    try {
      Utils.delete(folder.toFile());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UserError failure(Exception cause) {
    return UserError.failed(
        "cannot keep posts in the temporary folder %s (%s); give another with -Djava.io.tmpdir in QASTREAM_JAVA_OPTS"
            .formatted(System.getProperty("java.io.tmpdir"), Causes.describe(cause)),
        cause);
  }
}

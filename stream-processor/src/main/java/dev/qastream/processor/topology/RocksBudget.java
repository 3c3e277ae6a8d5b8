package dev.qastream.processor.topology;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.CompressionType;
import org.rocksdb.IndexType;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.WriteBufferManager;

/**
 * One budget for the blocks, indexes, filters and write buffers of all of a processor's stores, so
 * that its memory depends neither on the partitions nor on the posts. Close it after the stores.
 * RocksDB must be loaded.
 */
public final class RocksBudget implements AutoCloseable {
  private static final String KEY = "qastream.rocksdb.budget";

  private final Cache cache;
  private final WriteBufferManager writeBuffers;

  public RocksBudget(long bytes) {
    cache = new LRUCache(bytes, -1, false, 0.3);
    writeBuffers = new WriteBufferManager(bytes / 2, cache);
  }

  /** The Kafka Streams properties that put every store under this budget. */
  public Map<String, Object> properties() {
    return Map.of(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, Setter.class, KEY, this);
  }

  @Override
  public void close() {
    writeBuffers.close();
    cache.close();
  }

  /** Kafka Streams makes one for each store, by reflection. */
  public static final class Setter implements RocksDBConfigSetter {
    @Override
    public void setConfig(String store, Options options, Map<String, Object> properties) {
      var budget = (RocksBudget) requireNonNull(properties.get(KEY));
      var table = (BlockBasedTableConfig) options.tableFormatConfig();
      table.setBlockCache(budget.cache).setBlockSize(16 << 10);
      // In pieces, so that a store whose filters outgrow the cache loads only what a key needs.
      table.setIndexType(IndexType.kTwoLevelIndexSearch).setPartitionFilters(true);
      table.setCacheIndexAndFilterBlocks(true).setCacheIndexAndFilterBlocksWithHighPriority(true);
      table.setPinTopLevelIndexAndFilter(true);
      options.setTableFormatConfig(table);
      options.setWriteBufferManager(budget.writeBuffers);
      options.setArenaBlockSize(256 << 10);
      options.setCompressionType(CompressionType.LZ4_COMPRESSION);
      // Most keys that a first load asks for are absent.
      options.setMemtableWholeKeyFiltering(true).setMemtablePrefixBloomSizeRatio(0.01);
    }

    @Override
    public void close(String store, Options options) {
      // The cache belongs to the budget.
    }
  }
}

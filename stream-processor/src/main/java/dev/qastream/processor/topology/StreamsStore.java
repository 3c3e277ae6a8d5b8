package dev.qastream.processor.topology;

import dev.qastream.processor.store.Store;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** A Kafka Streams state store as the logic sees it. */
record StreamsStore(KeyValueStore<byte[], byte[]> store) implements Store {
  @Override
  public byte @Nullable [] get(byte[] key) {
    return store.get(key);
  }

  @Override
  public void put(byte[] key, byte[] value) {
    store.put(key, value);
  }

  @Override
  public void delete(byte[] key) {
    // Unlike delete, this does not read the old value first.
    store.put(key, null);
  }

  @Override
  public void scan(byte[] first, byte[] last, Visitor visitor) {
    try (KeyValueIterator<byte[], byte[]> entries = store.range(first, last)) {
      while (entries.hasNext()) {
        KeyValue<byte[], byte[]> entry = entries.next();
        if (!visitor.visit(entry.key, entry.value)) {
          return;
        }
      }
    }
  }
}

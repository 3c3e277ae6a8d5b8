package dev.qastream.processor.message;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.qastream.processor.message.Message.ForThread;
import dev.qastream.processor.message.Message.Recalled;
import dev.qastream.processor.message.Message.Retraction;
import dev.qastream.processor.message.Message.Sighting;
import dev.qastream.processor.message.Message.Sweep;
import dev.qastream.processor.store.Packer;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Sorts messages into batches by partition, keeping their order. Where a message goes decides where
 * its state lives, so these rules are part of the stored format.
 */
public final class Batcher implements Consumer<Message> {
  private static final int FULL_BYTES = 1024 * 1024;
  private static final int NEIGHBOURS = 16 * 1024;
  private static final Hasher64 HASH = Hashing.xxh3_64();

  private final Origin origin;
  private final int partitions;
  private final Sink sink;
  private final Map<Integer, Packer> open = new TreeMap<>();

  @FunctionalInterface
  public interface Sink {
    void send(int partition, byte[] batch);
  }

  public Batcher(Origin origin, int partitions, Sink sink) {
    this.origin = origin;
    this.partitions = partitions;
    this.sink = sink;
  }

  @Override
  public void accept(Message message) {
    int partition = partitionOf(message);
    Packer batch = open.computeIfAbsent(partition, unused -> Batch.begin(origin));
    Batch.append(message, batch);
    if (batch.size() >= FULL_BYTES) {
      open.remove(partition);
      sink.send(partition, batch.toBytes());
    }
  }

  public void flush() {
    open.forEach((partition, batch) -> sink.send(partition, batch.toBytes()));
    open.clear();
  }

  private int partitionOf(Message message) {
    if (message instanceof ForThread m) {
      return spread(HASH.hashCharsToLong(m.threadId()));
    } else if (message instanceof Sighting m) {
      return ledgerPartition(m.id());
    } else if (message instanceof Retraction m) {
      return ledgerPartition(m.id());
    } else if (message instanceof Recalled m) {
      return ledgerPartition(m.id());
    } else if (message instanceof Sweep m) {
      return spread(m.partition());
    }
    return spread(HASH.hashCharsToLong(origin.sourceId()));
  }

  /**
   * Neighbouring ids share a partition. An answer mostly follows its question closely, and must not
   * overtake it here: it would be published twice, the first time without its title.
   */
  private int ledgerPartition(String id) {
    long number = Ids.number(Ids.name(id));
    return number < 0
        ? spread(HASH.hashCharsToLong(id))
        : spread(HASH.hashCharsToLong(Ids.scope(id)) + number / NEIGHBOURS);
  }

  private int spread(long hash) {
    return Math.floorMod(hash, partitions);
  }
}

package dev.qastream.processor.topology;

import dev.qastream.formats.row.Table;
import dev.qastream.processor.chunk.ChunkReader;
import dev.qastream.processor.ledger.Ledger;
import dev.qastream.processor.message.Batch;
import dev.qastream.processor.message.Batcher;
import dev.qastream.processor.message.Message;
import dev.qastream.processor.message.Message.Counts;
import dev.qastream.processor.message.Origin;
import dev.qastream.processor.receipt.Receipts;
import dev.qastream.processor.store.Store;
import dev.qastream.processor.thread.Threads;
import dev.qastream.schemas.Chunk;
import org.apache.kafka.common.errors.SerializationException;

/** What each step does with a record: it decodes it and calls the classes that know no Kafka. */
final class Handlers {
  private final Wiring wiring;

  Handlers(Wiring wiring) {
    this.wiring = wiring;
  }

  Step.Handler parse(Outlet outlet) {
    var reader = new ChunkReader(wiring.partitions(), outlet::deadLetter, wiring.clock());
    String feedback = wiring.serdes().topics.feedback();
    return (topic, value, timestamp) -> {
      Batcher ledger;
      if (topic.equals(feedback)) {
        Batch batch = batch(value);
        ledger = outlet.onward(batch.origin());
        batch.messages().forEach(ledger);
      } else {
        Chunk chunk = chunk(value);
        ledger = outlet.onward(Origin.of(chunk, timestamp));
        reader.read(chunk, ledger);
      }
      ledger.flush();
    };
  }

  Step.Handler ledger(Store store, Outlet outlet) {
    var ledger = new Ledger(store, outlet, wiring.enricher()::mask, wiring.clock());
    return (topic, value, timestamp) -> {
      Batch batch = batch(value);
      Batcher threads = outlet.onward(batch.origin());
      Batcher feedback = outlet.feedback(batch.origin());
      ledger.handle(batch, threads, feedback);
      threads.flush();
      feedback.flush();
    };
  }

  Step.Handler threads(Store store, Outlet outlet) {
    var threads = new Threads(store, outlet, wiring.enricher(), wiring.withPairs(), wiring.clock());
    var receipts = new Receipts(store, outlet, wiring.clock());
    return (topic, value, timestamp) -> {
      Batch batch = batch(value);
      Batcher feedback = outlet.feedback(batch.origin());
      threads.handle(batch, feedback);
      feedback.flush();
      for (Message message : batch.messages()) {
        if (message instanceof Counts counts) {
          receipts.add(batch.origin(), counts.tally());
        }
      }
    };
  }

  private Chunk chunk(byte[] value) {
    try {
      Chunk chunk = wiring.serdes().chunks.read(value);
      Table.ofLabel(chunk.getTable());
      return chunk;
    } catch (SerializationException | IllegalArgumentException e) {
      throw new UnreadableRecordException("not a chunk: " + e.getMessage(), e);
    }
  }

  private static Batch batch(byte[] value) {
    try {
      return Batch.unpack(value);
    } catch (RuntimeException e) {
      throw new UnreadableRecordException("not one of the processor's own messages", e);
    }
  }
}

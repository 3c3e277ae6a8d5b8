package dev.qastream.processor.receipt;

import dev.qastream.processor.message.Events;
import dev.qastream.processor.message.Origin;
import dev.qastream.processor.message.Tally;
import dev.qastream.processor.message.Tally.Count;
import dev.qastream.processor.store.Keys;
import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Store;
import dev.qastream.processor.store.Unpacker;
import dev.qastream.schemas.Receipt;
import dev.qastream.schemas.SourceEvent;
import java.time.Clock;

/** Adds up each source's tallies, which arrive in any order, and publishes the running receipt. */
public final class Receipts {
  private static final char KIND = 'r';

  private final Store store;
  private final Events events;
  private final Clock clock;

  public Receipts(Store store, Events events, Clock clock) {
    this.store = store;
    this.events = events;
    this.clock = clock;
  }

  public void add(Origin origin, Tally tally) {
    byte[] key = Keys.of(KIND, "", origin.sourceId());
    byte[] stored = store.get(key);
    Unpacker in = stored == null ? null : Unpacker.stamped(stored);
    Tally total = in == null ? new Tally() : Tally.unpack(in);
    long finishedInstructions = in == null ? 0 : in.number();
    long lastSurvey = in == null ? 0 : in.number();

    if (tally.get(Count.SURVEYED) > 0 && origin.ingestedAt() != lastSurvey) {
      lastSurvey = origin.ingestedAt();
      total.reset(Count.SURVEYED);
      total.reset(Count.MISSING);
    }
    total.addAll(tally);
    if (total.get(Count.OPEN_PARTS) == 0) {
      finishedInstructions = total.get(Count.INSTRUCTIONS);
    }

    Packer out = Packer.stamped(128);
    total.pack(out);
    store.put(key, out.number(finishedInstructions).number(lastSurvey).toBytes());
    events.receipt(
        new SourceEvent(
            origin.sourceId(), null, receipt(total, finishedInstructions), clock.instant()));
  }

  private static Receipt receipt(Tally total, long finishedInstructions) {
    return Receipt.newBuilder()
        .setChunks(total.get(Count.DATA_CHUNKS) + finishedInstructions)
        .setRead(total.get(Count.READ))
        .setCreated(total.get(Count.CREATED))
        .setUpdated(total.get(Count.UPDATED))
        .setUnchanged(total.get(Count.UNCHANGED))
        .setStale(total.get(Count.STALE))
        .setSkipped(total.get(Count.SKIPPED))
        .setRejected(total.get(Count.REJECTED))
        .setDeleted(total.get(Count.DELETED))
        .setSkipReasons(total.skipReasons())
        .setMaskedSecrets(total.get(Count.MASKED_SECRETS))
        .setSurveyed(total.get(Count.SURVEYED))
        .setMissing(total.get(Count.MISSING))
        .build();
  }
}

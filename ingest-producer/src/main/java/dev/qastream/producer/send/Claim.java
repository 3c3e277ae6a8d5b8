package dev.qastream.producer.send;

import dev.qastream.producer.source.SourceState;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.Progress;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.support.Causes;
import dev.qastream.support.ServiceContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.jspecify.annotations.Nullable;

/**
 * The sole right to write one source, for one thread. The source's id is the transactional id, so
 * Kafka itself fences whoever had it before, dead or alive.
 *
 * <p>Chunks are gathered in memory and sent together with the progress that counts them. No
 * transaction is open while a file is read or the processor is waited for.
 */
public final class Claim implements AutoCloseable {
  private static final long BATCH_BYTES = 4 << 20;
  private static final Duration RIVAL_POLL = Duration.ofMillis(250);

  /** After this many polls without progress, a rival is taken for dead. */
  private static final int RIVAL_PATIENCE = 20;

  private final Pipeline pipeline;
  private final ServiceContext context;
  private final String id;
  private final List<ProducerRecord<String, byte[]>> batch = new ArrayList<>();
  private Transactions transactions;
  private @Nullable Progress committed;
  private int chunks;
  private long bytes;
  private boolean first = true;

  Claim(Pipeline pipeline, String id) {
    this.pipeline = pipeline;
    this.context = pipeline.context();
    this.id = id;
    transactions = take();
    committed = pipeline.sources().progress(id);
  }

  public String id() {
    return id;
  }

  /** The source's committed progress; null for a new source. */
  public @Nullable Progress progress() {
    return committed;
  }

  /** A source's chunks share a key, so the processor meets them in order. */
  public void add(Chunk chunk) {
    byte[] value = pipeline.encode(chunk);
    batch.add(new ProducerRecord<>(context.topics().chunks(), id, value));
    chunks++;
    bytes += value.length;
  }

  public void removeDeadLetter(String letterId) {
    batch.add(new ProducerRecord<>(context.topics().deadLetters(), letterId, null));
  }

  public boolean isFull() {
    return bytes >= BATCH_BYTES || chunks >= pipeline.backlog().batchLimit();
  }

  /** Commits what was added, and the progress with its count of chunks filled in. */
  public Progress commit(Progress.Builder progress) throws OvertakenException {
    Progress next =
        progress.setChunks((committed == null ? 0 : committed.getChunks()) + chunks).build();
    if (chunks > 0) {
      pipeline.backlog().awaitRoom(chunks, first);
    }
    byte[] event = pipeline.encode(new SourceEvent(id, next, null, context.clock().instant()));
    batch.add(new ProducerRecord<>(context.topics().sources(), id + SourceLog.PROGRESS, event));
    boolean done = Objects.equals(next, committed);
    while (!done) {
      try {
        transactions.commit(batch);
        done = true;
      } catch (KafkaException e) {
        done = recover(e, next);
      }
    }
    context.meters().counter("qastream.ingest.chunks").increment(chunks);
    context.meters().counter("qastream.ingest.bytes").increment((double) bytes);
    committed = next;
    batch.clear();
    chunks = 0;
    bytes = 0;
    first = false;
    return next;
  }

  /** Takes the source again, and tells from its progress whether the commit went through. */
  private boolean recover(KafkaException failure, Progress attempted) throws OvertakenException {
    Outages.throwIfPermanent(failure);
    transactions.close();
    if (Causes.find(failure, ProducerFencedException.class).isPresent()
        || Causes.find(failure, InvalidProducerEpochException.class).isPresent()) {
      followRival(attempted);
    } else {
      pipeline.note("waiting for Kafka: " + Causes.describe(failure));
      Outages.pause(RIVAL_POLL);
    }
    transactions = take();
    Progress stored = pipeline.sources().progress(id);
    if (!Objects.equals(attempted, stored) && !Objects.equals(stored, committed)) {
      throw new OvertakenException(attempted.getFile());
    }
    return Objects.equals(attempted, stored);
  }

  /** Leaves the source to a producer that makes progress; else the two would take turns. */
  private void followRival(Progress attempted) throws OvertakenException {
    Progress seen = committed;
    boolean told = false;
    int idlePolls = 0;
    while (idlePolls++ < RIVAL_PATIENCE) {
      Outages.pause(RIVAL_POLL);
      pipeline.sources().catchUp();
      Progress now = pipeline.sources().progress(id);
      if (now == null || now.getChunks() <= (seen == null ? -1 : seen.getChunks())) {
        continue;
      }
      if (!SourceState.READING.isStateOf(now)) {
        throw new OvertakenException(attempted.getFile());
      }
      if (!told) {
        pipeline.note(attempted.getFile() + ": another producer is reading it; waiting for that");
      }
      told = true;
      seen = now;
      idlePolls = 0;
    }
  }

  private Transactions take() {

    Transactions taken = pipeline.outages().outlast(() -> new Transactions(context, id));
    try {
      pipeline.sources().catchUpFully();
      return taken;
    } catch (RuntimeException e) {
      taken.close();
      throw e;
    }
  }

  @Override
  public void close() {
    transactions.close();
  }
}

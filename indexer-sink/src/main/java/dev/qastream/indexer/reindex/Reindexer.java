package dev.qastream.indexer.reindex;

import dev.qastream.index.IndexKind;
import dev.qastream.index.OpenSearchFailure;
import dev.qastream.indexer.IndexAccess;
import dev.qastream.indexer.IndexerSettings;
import dev.qastream.indexer.LossGuard;
import dev.qastream.indexer.bulk.Destination;
import dev.qastream.indexer.event.Batch;
import dev.qastream.indexer.event.EventLog;
import dev.qastream.indexer.event.WriteQueue;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.home.Claim;
import dev.qastream.support.offsets.Range;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/**
 * Builds new indexes from the topics and puts them behind the aliases, while search and ingest go
 * on. For the last few events the old indexes take no writes, so the new ones lack nothing at the
 * swap, and a kill at any moment loses nothing.
 */
public final class Reindexer implements AutoCloseable {
  /** The indexer is made to wait once no more than this many events are left to copy. */
  private static final long LAST_ROUND = 2000;

  /** An ingest that outruns the copy must wait for it at some point. */
  private static final int MAX_ROUNDS = 10;

  private static final int NOTED_REJECTIONS = 10;
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(5);

  /** Searches that began before the swap still read the old indexes. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final ServiceContext context;
  private final Consumer<String> notes;
  private final IndexAccess access;
  private final EventLog log;
  private final WriteQueue queue;
  private final AtomicLong rejected = new AtomicLong();
  private long events;
  private long lastProgress = System.nanoTime();
  private volatile boolean cancelled;

  /** An alias, the new index behind it, and that index's size at the swap. */
  public record Built(String alias, String index, long documents) {}

  /**
   * @param events the records read
   * @param rejected those of them that can never be indexed
   */
  public record Result(List<Built> indexes, long events, long rejected) {}

  /**
   * @param notes hears of progress, from any thread
   */
  public Reindexer(ServiceContext context, Consumer<String> notes) {
    this.context = context;
    this.notes = notes;
    access = IndexAccess.open(context, why -> notes.accept("waiting: " + why));
    log = new EventLog(context);
    queue = new WriteQueue(context.settings().get(IndexerSettings.THREADS), this::write);
  }

  /**
   * Blocks until done. After a failure before the swap, the old indexes are as they were.
   *
   * @throws UserError after {@link #cancel}
   */
  public Result run(LossGuard guard) throws InterruptedException {
    Claim claim =
        context
            .home()
            .claim("reindex")
            .orElseThrow(() -> UserError.failed("another reindex is running in this home"));
    try (claim) {
      Map<TopicPartition, Range> all = log.all(access.topics().names());
      var generations = new Generations(access.connection(), access.indexes());
      List<Built> built;
      try {
        built = build(generations, all, guard);
      } catch (RuntimeException e) {
        abandon(generations);
        throw cancelled ? UserError.failed("stopped; search uses the old indexes", e) : e;
      }
      Thread.sleep(GRACE.toMillis());
      generations.deleteReplaced();
      return new Result(built, events, rejected.get());
    }
  }

  /** Makes {@link #run} give up, unless it has got to the swap. From any thread. */
  public void cancel() {
    cancelled = true;
    queue.close();
  }

  private List<Built> build(
      Generations generations, Map<TopicPartition, Range> all, LossGuard guard) {
    access.deletions().ensure();
    generations.create();
    String fresh = String.join(",", generations.fresh().values());
    Map<TopicPartition, Range> copied = all;
    copy(copied);
    access.refresh(fresh);
    for (int round = 1; round < MAX_ROUNDS; round++) {
      copied = log.after(copied);
      copy(copied);
      if (EventLog.span(copied) <= LAST_ROUND) {
        break;
      }
    }
    generations.freeze();
    copy(log.after(copied));
    access.refresh(fresh);
    List<Built> built = new ArrayList<>();
    generations.fresh().forEach((kind, index) -> built.add(check(kind, index, generations, guard)));
    generations.swap();
    return built;
  }

  private Built check(IndexKind kind, String index, Generations generations, LossGuard guard) {
    var built = new Built(access.indexes().alias(kind), index, access.count(index));
    String old = generations.old().get(kind);
    if (old != null) {
      // An old index that cannot be read, which is one reason to reindex, has nothing to lose.
      var reply = access.connection().send("GET", "/" + old + "/_count", null);
      long before = reply.json().path("count").asLong();
      guard.check(built.alias(), before, before - built.documents());
    }
    return built;
  }

  private void copy(Map<TopicPartition, Range> ranges) {
    long total = events + EventLog.span(ranges);
    Batch batch = new Batch(context.settings().get(IndexerSettings.BULK_SIZE));
    log.read(
        ranges,
        record -> {
          batch.add(record);
          events++;
          if (batch.isFull()) {
            submit(batch);
            showProgress(total);
          }
        });
    submit(batch);
    queue.awaitAll();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Waiting on the queue throws a batch's failure.
  private void submit(Batch batch) {
    queue.awaitRoom();
    queue.submit(batch.take());
  }

  private void showProgress(long total) {
    if (System.nanoTime() - lastProgress > PROGRESS_INTERVAL.toNanos()) {
      lastProgress = System.nanoTime();
      notes.accept(String.format(Locale.ROOT, "copied %,d of at most %,d events", events, total));
    }
  }

  private void write(List<ConsumerRecord<String, byte[]>> records) {
    for (var rejection : access.writer().write(records, Destination.STAGING).rejections()) {
      if (rejected.incrementAndGet() <= NOTED_REJECTIONS) {
        notes.accept("left out " + rejection.describe());
      }
    }
  }

  private void abandon(Generations generations) {
    queue.close();
    try {
      generations.abandon();
    } catch (OpenSearchFailure e) {
      notes.accept("could not clean up, which the next reindex will do: " + e.getMessage());
    }
  }

  @Override
  public void close() {
    try (access;
        log) {
      queue.close();
    }
  }
}

package dev.qastream.indexer.verify;

import dev.qastream.index.IndexKind;
import dev.qastream.indexer.IndexAccess;
import dev.qastream.indexer.IndexerSettings;
import dev.qastream.indexer.LossGuard;
import dev.qastream.indexer.event.Event;
import dev.qastream.indexer.event.EventLog;
import dev.qastream.indexer.verify.Difference.Latest;
import dev.qastream.indexer.verify.Difference.Problem;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.drain.Drain;
import dev.qastream.support.offsets.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.SerializationException;

/** Compares an index with its topics, id by id and version by version, while ingest goes on. */
public final class Verifier implements AutoCloseable {
  private final ServiceContext context;
  private final int maxListed;
  private final Consumer<String> notes;
  private final IndexAccess access;
  private final EventLog log;
  private final Drain drain;
  private boolean warned;

  /**
   * @param maxListed how many of an index's differences a report names
   * @param notes hears what is waited for, and what cannot be mended
   */
  public Verifier(ServiceContext context, int maxListed, Consumer<String> notes) {
    this.context = context;
    this.maxListed = maxListed;
    this.notes = notes;
    access = IndexAccess.open(context, why -> notes.accept("waiting: " + why));
    log = new EventLog(context);
    drain = new Drain(context);
  }

  /** Changes nothing. */
  public Report verify(IndexKind kind) throws InterruptedException {
    return compare(kind, (report, comparison) -> {});
  }

  /** Mends the differences, and returns the report from before that. */
  public Report repair(IndexKind kind, LossGuard guard) throws InterruptedException {
    return compare(
        kind,
        (report, comparison) -> {
          if (report.differences() > 0) {
            guard.check(report.alias(), report.found(), report.extra());
            access.deletions().ensure();
            long bulkBytes = context.settings().get(IndexerSettings.BULK_SIZE);
            try (var repairer = new Repairer(access, log, report.alias(), bulkBytes, notes)) {
              comparison.differences(repairer::mend);
            }
            access.refresh(report.alias());
          }
        });
  }

  private Report compare(IndexKind kind, BiConsumer<Report, Comparison> then)
      throws InterruptedException {
    String alias = access.indexes().alias(kind);
    List<String> topics = access.topics().names(kind);
    Map<TopicPartition, Range> ranges = log.all(topics);
    if (access.indexes().current(kind).isEmpty()) {
      throw UserError.failed(
          "OpenSearch has no alias " + alias + "; build the index with `qastream reindex`");
    }
    long ids = Math.max(EventLog.span(ranges), access.count(alias));
    try (var comparison = new Comparison(kind, topics, ids, context.home().root().resolve("tmp"))) {
      long unreadable =
          read(ranges, (event, at) -> comparison.event(event.id(), latest(event, at)));
      if (!drain.awaitWorkingIndexer(notes) && !warned) {
        warned = true;
        notes.accept("the indexer is stopped or blocked: its backlog shows as differences");
      }
      access.refresh(alias);
      new IndexScan(access.connection()).forEach(alias, comparison::document);
      // Whatever the scan saw came from an event that is committed by now.
      read(log.after(ranges), (event, at) -> comparison.changing(event.id()));
      Report report = report(alias, comparison, unreadable);
      then.accept(report, comparison);
      return report;
    }
  }

  /** Returns how many of the records are no events. */
  private long read(
      Map<TopicPartition, Range> ranges, BiConsumer<Event, ConsumerRecord<?, ?>> visitor) {
    var unreadable = new AtomicLong();
    log.read(
        ranges,
        record -> {
          try {
            visitor.accept(access.topics().read(record), record);
          } catch (SerializationException e) {
            unreadable.incrementAndGet();
          }
        });
    return unreadable.get();
  }

  private static Latest latest(Event event, ConsumerRecord<?, ?> at) {
    return new Latest(
        event.version(), event.value() == null, at.topic(), at.partition(), at.offset());
  }

  private Report report(String alias, Comparison comparison, long unreadable) {
    Map<Problem, Long> counts = new EnumMap<>(Problem.class);
    List<Difference> listed = new ArrayList<>();
    var totals =
        comparison.differences(
            differences -> {
              for (Difference difference : differences) {
                counts.merge(difference.problem(), 1L, Long::sum);
                if (listed.size() < maxListed) {
                  listed.add(difference);
                }
              }
            });
    listed.sort(Comparator.comparing(Difference::problem).thenComparing(Difference::id));
    return new Report(
        alias,
        totals.expected(),
        totals.found(),
        totals.changing(),
        unreadable,
        counts.getOrDefault(Problem.MISSING, 0L),
        counts.getOrDefault(Problem.EXTRA, 0L),
        counts.getOrDefault(Problem.OUTDATED, 0L),
        listed);
  }

  @Override
  public void close() {
    try (access;
        log) {
      drain.close();
    }
  }
}

package dev.qastream.indexer.verify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.qastream.index.Json;
import dev.qastream.indexer.IndexAccess;
import dev.qastream.indexer.bulk.Destination;
import dev.qastream.indexer.bulk.Operation;
import dev.qastream.indexer.event.Batch;
import dev.qastream.indexer.event.EventLog;
import dev.qastream.indexer.event.Outcome;
import dev.qastream.indexer.verify.Difference.Latest;
import dev.qastream.support.offsets.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** Mends one index. Every write is versioned, so it is safe beside a running indexer. */
final class Repairer implements AutoCloseable {
  private static final String GC_DELETES = "index.gc_deletes";

  /** With zero, OpenSearch would remember a deletion until its coarse clock next ticks. */
  private static final String AT_ONCE = "-1";

  /** Reading on over this many records is cheaper than a seek. */
  private static final int GAP = 1000;

  private final IndexAccess access;
  private final EventLog log;
  private final String alias;
  private final Batch batch;
  private final Consumer<String> notes;
  private final JsonNode usualGcDeletes;

  /**
   * OpenSearch remembers a deletion for a minute, with a version above the event's if it was made
   * by hand, and would refuse the event meanwhile. It is told to forget them until this is closed.
   */
  Repairer(IndexAccess access, EventLog log, String alias, long bulkBytes, Consumer<String> notes) {
    this.access = access;
    this.log = log;
    this.alias = alias;
    this.batch = new Batch(bulkBytes);
    this.notes = notes;
    String path = "/" + alias + "/_settings/" + GC_DELETES + "?flat_settings=true";
    JsonNode set = access.connection().call("GET", path, null).findPath(GC_DELETES);
    boolean leftByKilledRepair = set.asText().equals(AT_ONCE);
    usualGcDeletes = set.isTextual() && !leftByKilledRepair ? set : NullNode.getInstance();
    setGcDeletes(AT_ONCE);
  }

  void mend(List<Difference> differences) {
    if (differences.isEmpty()) {
      return;
    }
    List<Operation> removals = new ArrayList<>();
    Map<TopicPartition, NavigableSet<Long>> events = new HashMap<>();
    for (Difference difference : differences) {
      Latest latest = difference.latest();
      Long indexed = difference.indexVersion();
      if (indexed != null && (latest == null || indexed > latest.version())) {
        removals.add(Operation.delete(alias, difference.id(), indexed));
      }
      if (latest != null) {
        var partition = new TopicPartition(latest.topic(), latest.partition());
        events.computeIfAbsent(partition, unused -> new TreeSet<>()).add(latest.offset());
      }
    }
    access.bulks().write(removals).refused().values().forEach(notes);
    events.forEach(this::rewrite);
    flush();
  }

  private void rewrite(TopicPartition partition, NavigableSet<Long> offsets) {
    Long from = offsets.first();
    while (from != null) {
      long last = from;
      Long next = offsets.higher(last);
      while (next != null && next - last <= GAP) {
        last = next;
        next = offsets.higher(last);
      }
      log.read(Map.of(partition, new Range(from, last + 1)), record -> add(record, offsets));
      from = next;
    }
  }

  private void add(ConsumerRecord<String, byte[]> record, NavigableSet<Long> wanted) {
    if (wanted.contains(record.offset())) {
      batch.add(record);
      if (batch.isFull()) {
        flush();
      }
    }
  }

  private void flush() {
    Outcome outcome = access.writer().write(batch.take(), Destination.LIVE);
    outcome.rejections().forEach(rejection -> notes.accept("cannot mend " + rejection.describe()));
  }

  private void setGcDeletes(Object value) {
    access.connection().call("PUT", "/" + alias + "/_settings", Json.object(GC_DELETES, value));
  }

  @Override
  public void close() {
    setGcDeletes(usualGcDeletes);
  }
}

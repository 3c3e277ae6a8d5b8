package dev.qastream.indexer.event;

import dev.qastream.index.Indexes;
import dev.qastream.index.document.DocumentWriter;
import dev.qastream.indexer.bulk.Deletions;
import dev.qastream.indexer.bulk.Delivery;
import dev.qastream.indexer.bulk.Destination;
import dev.qastream.indexer.bulk.Operation;
import dev.qastream.indexer.bulk.Outages;
import dev.qastream.indexer.event.Outcome.Rejection;
import dev.qastream.schemas.Post;
import dev.qastream.support.Causes;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.SerializationException;

/**
 * Writes records of the event topics to the indexes. Each carries its own version, so records may
 * be written again and in any order. Thread-safe.
 */
public final class EventWriter {
  private static final long LINES_OF_A_SMALL_FILE = 10_000;

  private final EventTopics topics;
  private final Indexes indexes;
  private final Deletions deletions;
  private final Outages outages;
  private final Queue<DocumentWriter> idleWriters = new ConcurrentLinkedQueue<>();

  public EventWriter(EventTopics topics, Indexes indexes, Deletions deletions, Outages outages) {
    this.topics = topics;
    this.indexes = indexes;
    this.deletions = deletions;
    this.outages = outages;
  }

  /** Blocks, through any outage, until every record is acknowledged or rejected for good. */
  public Outcome write(List<ConsumerRecord<String, byte[]>> records, Destination destination) {
    List<Rejection> rejections = new ArrayList<>();
    Map<Operation, ConsumerRecord<String, byte[]>> origins = new LinkedHashMap<>();
    DocumentWriter writer = Objects.requireNonNullElseGet(idleWriters.poll(), DocumentWriter::new);
    var buffer = new ByteArrayOutputStream();
    boolean fromFileStart = false;
    for (var record : records) {
      try {
        Event event = outages.outlast(() -> topics.read(record));
        origins.put(operation(event, destination, writer, buffer), record);
        fromFileStart |= isFromFileStart(event);
      } catch (SerializationException e) {
        rejections.add(new Rejection(record, String.valueOf(e.getMessage())));
      }
    }
    idleWriters.add(writer);
    if (origins.isEmpty()) {
      return new Outcome(0, 0, rejections, false);
    }
    Delivery delivery = deletions.write(origins.keySet());
    delivery
        .refused()
        .forEach(
            (operation, reason) ->
                rejections.add(
                    new Rejection(Objects.requireNonNull(origins.get(operation)), reason)));
    return new Outcome(delivery.applied(), delivery.superseded(), rejections, fromFileStart);
  }

  private static boolean isFromFileStart(Event event) {
    return event.value() instanceof Post post
        && post.getSource().getLine() <= LINES_OF_A_SMALL_FILE;
  }

  private Operation operation(
      Event event, Destination destination, DocumentWriter writer, ByteArrayOutputStream buffer) {
    String alias = destination.alias(indexes.alias(event.kind()));
    SpecificRecord value = event.value();
    if (value == null) {
      return Operation.delete(alias, event.id(), event.version());
    }
    buffer.reset();
    try {
      writer.write(value, buffer);
    } catch (RuntimeException e) {
      throw new SerializationException("no document can be made of it: " + Causes.describe(e), e);
    }
    return Operation.index(alias, event.id(), event.version(), buffer.toByteArray());
  }
}

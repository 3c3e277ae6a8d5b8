package dev.qastream.indexer.event;

import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Records gathered to be written together, about as many as fill one bulk request. */
public final class Batch {
  /** A document holds its event as JSON and the event's search terms. */
  private static final int DOCUMENT_BYTES_PER_EVENT_BYTE = 2;

  private static final int BYTES_PER_ITEM = 500;

  private final long bulkBytes;
  private final List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
  private long bytes;

  public Batch(long bulkBytes) {
    this.bulkBytes = bulkBytes;
  }

  public void add(ConsumerRecord<String, byte[]> record) {
    records.add(record);
    long eventBytes = record.value() == null ? 0 : record.value().length;
    bytes += BYTES_PER_ITEM + eventBytes * DOCUMENT_BYTES_PER_EVENT_BYTE;
  }

  public boolean isFull() {
    return bytes >= bulkBytes;
  }

  /** Hands over the records, and starts afresh. */
  public List<ConsumerRecord<String, byte[]>> take() {
    var taken = List.copyOf(records);
    records.clear();
    bytes = 0;
    return taken;
  }
}

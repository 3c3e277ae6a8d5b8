package dev.qastream.indexer.event;

import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * What became of a batch of records.
 *
 * @param applied how many changed the index
 * @param superseded how many the index was already past
 * @param fromFileStart whether a post came from a small file, or from the start of a large one
 */
public record Outcome(
    int applied, int superseded, List<Rejection> rejections, boolean fromFileStart) {
  /** A record that can never be indexed as it is. */
  public record Rejection(ConsumerRecord<String, byte[]> record, String reason) {
    /** Where the record stands, and why it was rejected. */
    public String describe() {
      return "%s, partition %d, offset %d: %s"
          .formatted(record.topic(), record.partition(), record.offset(), reason);
    }
  }
}

package dev.qastream.indexer;

import dev.qastream.index.IndexKind;
import dev.qastream.indexer.bulk.Destination;
import dev.qastream.indexer.event.EventLog;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** Tries the indexer's dead letters again, without publishing their events a second time. */
public final class Redelivery {
  private Redelivery() {}

  /**
   * Writes each letter's record to the index and makes it searchable. A record that a later one has
   * replaced, in the topic or in the index, counts as delivered. Blocks through outages.
   *
   * @param waiting hears why a write has to wait
   * @return by letter id, why it still fails
   */
  public static Map<String, String> retry(
      ServiceContext context, List<DeadLetter> letters, Consumer<String> waiting) {
    Map<String, String> failures = new LinkedHashMap<>();
    if (letters.isEmpty()) {
      return failures;
    }
    try (var access = IndexAccess.open(context, waiting);
        var log = new EventLog(context)) {
      var readable = log.all(access.topics().names());
      for (DeadLetter letter : letters) {
        long offset = Objects.requireNonNullElse(letter.getOffset(), -1L);
        var partition =
            new TopicPartition(
                letter.getTopic(), Objects.requireNonNullElse(letter.getPartition(), -1));
        Range range = readable.get(partition);
        if (range == null || offset < 0 || offset >= range.to()) {
          failures.put(letter.getId(), "its record is not in the indexer's topics any more");
          continue;
        }
        List<ConsumerRecord<String, byte[]>> record = new ArrayList<>();
        log.read(Map.of(partition, new Range(offset, offset + 1)), record::add);
        var outcome = access.writer().write(record, Destination.LIVE);
        outcome.rejections().forEach(rejection -> failures.put(letter.getId(), rejection.reason()));
      }
      access.refresh(List.of(IndexKind.values()));
    }
    return failures;
  }
}

package dev.qastream.producer.letters;

import dev.qastream.producer.send.Pipeline;
import dev.qastream.producer.send.Transactions;
import dev.qastream.producer.source.Identity;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.Range;
import dev.qastream.support.offsets.RangeReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.SerializationException;

/** Gives dead letters another try. One that succeeds is removed; one that fails stays. */
public final class Replay implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  /** Writes the indexer's letters to the index, and returns by id why some still fail. */
  public interface Reindexer {
    Map<String, String> retry(List<DeadLetter> letters);
  }

  private final ServiceContext context;
  private final Pipeline pipeline;
  private final Reindexer reindexer;
  private long succeeded;
  private long failed;

  /**
   * @param notes is told why each letter stays, and of any wait
   */
  public Replay(ServiceContext context, Reindexer reindexer, Consumer<String> notes) {
    this.context = context;
    this.pipeline = new Pipeline(context, notes);
    this.reindexer = reindexer;
  }

  /** Removes letters without trying them. */
  public static void drop(ServiceContext context, List<DeadLetter> letters) {
    commit(context, letters.stream().map(letter -> removal(context, letter)).toList());
  }

  public void replay(List<DeadLetter> letters) {
    Map<String, List<DeadLetter>> rowsBySource = new LinkedHashMap<>();
    List<DeadLetter> events = new ArrayList<>();
    for (DeadLetter letter : letters) {
      String source = letter.getOrigin().get(RowReplay.SOURCE_ID);
      if (source != null) {
        RowReplay.obstacle(letter)
            .ifPresentOrElse(
                obstacle -> keep(letter, obstacle),
                () -> rowsBySource.computeIfAbsent(source, id -> new ArrayList<>()).add(letter));
      } else if (letter.getStage().equals("indexer")) {
        events.add(letter);
      } else {
        replayChunk(letter);
      }
    }
    rowsBySource.values().forEach(this::replayRows);
    if (!events.isEmpty()) {
      replayEvents(events);
    }
  }

  public long succeeded() {
    return succeeded;
  }

  public long failed() {
    return failed;
  }

  private void replayRows(List<DeadLetter> letters) {
    long rejected = Math.min(letters.size(), new RowReplay(pipeline).send(letters));
    if (rejected > 0) {
      pipeline.note(letters.get(0).getFile() + ": " + rejected + " rejected again, under new ids");
    }
    failed += rejected;
    succeeded += letters.size() - rejected;
  }

  private void replayEvents(List<DeadLetter> letters) {
    Map<String, String> reasons = reindexer.retry(letters);
    List<DeadLetter> indexed = new ArrayList<>();
    for (DeadLetter letter : letters) {
      String reason = reasons.get(letter.getId());
      if (reason == null) {
        indexed.add(letter);
      } else {
        keep(letter, reason);
      }
    }
    if (!indexed.isEmpty()) {
      drop(context, indexed);
    }
    succeeded += indexed.size();
  }

  /** A chunk that could not be decoded may be sound, as when the registry had lost its schema. */
  private void replayChunk(DeadLetter letter) {
    ConsumerRecord<String, byte[]> record = storedChunk(letter).orElse(null);
    if (record == null) {
      keep(letter, letter.getReason());
      return;
    }
    try {
      context.serde(Chunk.class).read(record.value());
    } catch (SerializationException e) {
      keep(letter, String.valueOf(e.getMessage()));
      return;
    }
    var again = new ProducerRecord<>(record.topic(), record.key(), record.value());
    commit(context, List.of(again, removal(context, letter)));
    succeeded++;
  }

  private Optional<ConsumerRecord<String, byte[]>> storedChunk(DeadLetter letter) {
    Integer number = letter.getPartition();
    Long offset = letter.getOffset();
    if (!context.topics().chunks().equals(letter.getTopic()) || number == null || offset == null) {
      return Optional.empty();
    }
    var partition = new TopicPartition(letter.getTopic(), number);
    Range stored = pipeline.offsets().readable(List.of(partition)).get(partition);
    if (stored == null || offset < stored.from() || offset >= stored.to()) {
      return Optional.empty();
    }
    try (var reader = RangeReader.forPeeks(context.kafka().consumer(Map.of()), PATIENCE)) {
      // After the topic was created anew, the offset holds a later chunk.
      return reader
          .first(partition, new Range(offset, offset + 1))
          .filter(record -> record.timestamp() <= letter.getFailedAt().toEpochMilli())
          .filter(record -> record.value() != null);
    }
  }

  private void keep(DeadLetter letter, String reason) {
    pipeline.note(letter.getId() + " (" + LetterText.place(letter) + ") still fails: " + reason);
    failed++;
  }

  private static ProducerRecord<String, byte[]> removal(ServiceContext context, DeadLetter letter) {
    return new ProducerRecord<>(context.topics().deadLetters(), letter.getId(), null);
  }

  private static void commit(ServiceContext context, List<ProducerRecord<String, byte[]>> records) {

    try (var transactions = new Transactions(context, Identity.randomId())) {
      transactions.commit(records);
    }
  }

  @Override
  public void close() {
    pipeline.close();
  }
}

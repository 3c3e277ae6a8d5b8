package dev.qastream.support.drain;

import dev.qastream.schemas.Topics;
import dev.qastream.support.Causes;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.Commits;
import dev.qastream.support.offsets.IndexerNote;
import dev.qastream.support.offsets.Offsets;
import dev.qastream.support.offsets.Range;
import dev.qastream.support.offsets.RangeReader;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RetriableException;

/**
 * Waits until what the topics hold now has passed through the pipeline. It reads only Kafka, so it
 * works from any process, and it waits out any outage. For one thread at a time.
 *
 * <p>A step commits its offsets in the transaction that holds its output. Once a step has passed
 * its input, the ends of the next step's topics therefore include all that came of it.
 */
public final class Drain implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(5);
  private static final long FIRST_PAUSE_MILLIS = 10;
  private static final long LONGEST_PAUSE_MILLIS = 200;

  /** A wait that is over sooner is not worth a word. */
  private static final long QUIET_MILLIS = 1000;

  private final Topics topics;
  private final Offsets offsets;
  private final RangeReader reader;
  private final Stage processor;
  private final Stage indexer;
  private String lastSaid = "";

  /** A consumer group, and how far a commit of its says that it has got. */
  private record Stage(String name, String group, ToLongFunction<OffsetAndMetadata> position) {}

  public Drain(ServiceContext context) {
    topics = context.topics();
    offsets = new Offsets(context.kafka().admin(Map.of()), TIMEOUT);
    reader = RangeReader.forPeeks(context.kafka().consumer(Map.of()), TIMEOUT);
    processor = new Stage("processor", topics.processorGroup(), OffsetAndMetadata::offset);
    indexer = new Stage("indexer", topics.indexerGroup(), c -> IndexerNote.of(c).searchableTo());
  }

  /**
   * Returns once search sees the outcome of every chunk written so far.
   *
   * @param listener hears a sentence whenever what is waited for changes
   */
  public void await(Consumer<String> listener) throws InterruptedException {
    awaitProcessor(listener);
    awaitIndexer(listener);
  }

  /** Returns once the events and receipts of every chunk written so far are committed. */
  public void awaitProcessor(Consumer<String> listener) throws InterruptedException {
    pass(processor, ends(List.of(topics.chunks()), listener), listener);
    Map<TopicPartition, Long> feedback = ends(List.of(topics.feedback()), listener);
    Map<TopicPartition, Long> passed;
    do {
      passed = feedback;
      pass(processor, passed, listener);
      pass(processor, ends(List.of(topics.ledger()), listener), listener);
      pass(processor, ends(List.of(topics.threads()), listener), listener);
      feedback = ends(List.of(topics.feedback()), listener);
    } while (!feedback.equals(passed));
  }

  /** Returns once search sees every event written so far. */
  public void awaitIndexer(Consumer<String> listener) throws InterruptedException {
    pass(indexer, ends(events(), listener), listener);
  }

  /** Like {@link #awaitIndexer}, but returns false once the indexer is stopped or blocked. */
  public boolean awaitWorkingIndexer(Consumer<String> listener) throws InterruptedException {
    return pass(indexer, ends(events(), listener), listener, () -> obstacle(indexer).isEmpty());
  }

  private List<String> events() {
    return List.of(topics.questions(), topics.answers(), topics.comments(), topics.users());
  }

  /** Open transactions count: a commit is visible on one partition before it is on the next. */
  private Map<TopicPartition, Long> ends(List<String> names, Consumer<String> listener)
      throws InterruptedException {
    return outlast(() -> offsets.ends(offsets.partitions(names)), listener);
  }

  private void pass(Stage stage, Map<TopicPartition, Long> ends, Consumer<String> listener)
      throws InterruptedException {
    pass(stage, ends, listener, () -> true);
  }

  private boolean pass(
      Stage stage,
      Map<TopicPartition, Long> ends,
      Consumer<String> listener,
      Supplier<Boolean> worthWaiting)
      throws InterruptedException {
    Map<TopicPartition, Long> remaining = new HashMap<>(ends);
    long waited = 0;
    while (!outlast(() -> hasPassed(stage, remaining), listener)) {
      if (!outlast(worthWaiting, listener)) {
        return false;
      }
      if (waited >= QUIET_MILLIS) {
        String why = outlast(() -> obstacle(stage), listener).orElse("");
        say("waiting for the " + stage.name() + why, listener);
      }
      long pause = Math.min(FIRST_PAUSE_MILLIS + waited / 10, LONGEST_PAUSE_MILLIS);
      Thread.sleep(pause);
      waited += pause;
    }
    return true;
  }

  /** Crosses off the partitions that the stage is done with. */
  private boolean hasPassed(Stage stage, Map<TopicPartition, Long> remaining) {
    var committed =
        Commits.within(offsets.committed(stage.group()), offsets.ends(remaining.keySet()));
    remaining.entrySet().removeIf(e -> position(stage, committed, e.getKey()) >= e.getValue());
    if (remaining.isEmpty()) {
      return true;
    }
    // What is left may be only transaction markers and aborted records, which not every consumer
    // commits its way past.
    for (var readable : offsets.readable(remaining.keySet()).entrySet()) {
      TopicPartition partition = readable.getKey();
      long end = remaining.getOrDefault(partition, 0L);
      Range left =
          new Range(readable.getValue().from(), end)
              .startingAt(position(stage, committed, partition));
      if (readable.getValue().to() < end || reader.first(partition, left).isPresent()) {
        return false;
      }
      remaining.remove(partition);
    }
    return true;
  }

  private static long position(
      Stage stage, Map<TopicPartition, OffsetAndMetadata> committed, TopicPartition partition) {
    OffsetAndMetadata offset = committed.get(partition);
    return offset == null ? 0 : stage.position().applyAsLong(offset);
  }

  /** What keeps a stage from working, worded to follow its name. */
  private Optional<String> obstacle(Stage stage) {
    if (!offsets.hasMembers(stage.group())) {
      return Optional.of(", which is not running; start it with `qastream up`");
    }
    return IndexerNote.blockedBy(offsets.committed(stage.group()).values())
        .map(reason -> ": " + reason);
  }

  private <T> T outlast(Supplier<T> call, Consumer<String> listener) throws InterruptedException {
    while (true) {
      try {
        return call.get();
      } catch (RetriableException e) {
        say("waiting for Kafka, which does not answer (" + Causes.describe(e) + ")", listener);
        Thread.sleep(LONGEST_PAUSE_MILLIS);
      } catch (InterruptException e) {
        Thread.interrupted();
        throw new InterruptedException("interrupted while waiting for the pipeline");
      }
    }
  }

  private void say(String sentence, Consumer<String> listener) {
    if (!sentence.equals(lastSaid)) {
      lastSaid = sentence;
      listener.accept(sentence);
    }
  }

  @Override
  public void close() {
    try (offsets) {
      reader.close();
    }
  }
}

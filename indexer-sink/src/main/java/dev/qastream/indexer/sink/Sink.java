package dev.qastream.indexer.sink;

import dev.qastream.indexer.bulk.Outages;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.CloseOptions.GroupMembershipOperation;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.WakeupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The polling loop. It never waits for OpenSearch or the registry: other threads do, while it keeps
 * its place in the group with its partitions paused. It commits only what was acknowledged.
 */
final class Sink implements ConsumerRebalanceListener {
  private static final Logger LOG = LoggerFactory.getLogger(Sink.class);
  private static final Duration BUSY_POLL = Duration.ofMillis(10);

  /** The writers have a batch in reserve, which takes them longer than this. */
  private static final Duration FULL_POLL = Duration.ofMillis(40);

  private static final Duration BLOCKED_POLL = Duration.ofMillis(200);
  private static final Duration IDLE_POLL = Duration.ofSeconds(1);
  private static final Duration KAFKA_TIMEOUT = Duration.ofSeconds(2);

  private final Consumer<String, byte[]> consumer;
  private final TopicWatch topics;
  private final Backlog backlog;
  private final Positions positions;
  private final Refresher refresher;
  private final Outages outages;
  private final Set<TopicPartition> newlyAssigned = new HashSet<>();
  private boolean committing;
  private boolean commitFailed;
  private long lastCommit;
  private volatile boolean stopping;

  Sink(
      Consumer<String, byte[]> consumer,
      TopicWatch topics,
      Backlog backlog,
      Positions positions,
      Refresher refresher,
      Outages outages) {
    this.consumer = consumer;
    this.topics = topics;
    this.backlog = backlog;
    this.positions = positions;
    this.refresher = refresher;
    this.outages = outages;
  }

  /** Runs until {@link #stop} or a failure, and closes the consumer. */
  void run() {
    try {
      consumer.subscribe(topics.names(), this);
      while (!stopping) {
        turn();
      }
    } catch (WakeupException e) {
      // Only stop() wakes the consumer.
    } finally {
      // A static member would stay in the group, and look alive, until its session timed out.
      consumer.close(
          CloseOptions.timeout(KAFKA_TIMEOUT)
              .withGroupMembershipOperation(GroupMembershipOperation.LEAVE_GROUP));
    }
  }

  /** From any thread. */
  void stop() {
    stopping = true;
    consumer.wakeup();
  }

  private void turn() {
    var records = consumer.poll(pollTime());
    backlog.add(records);
    if (!records.nextOffsets().isEmpty()) {
      topics.moved();
    }
    topics.takeRecreated().forEach(this::rewind);
    adoptNewlyAssigned();
    backlog.collect(this::acknowledge);
    backlog.submit(!records.isEmpty());
    if (backlog.isFull()) {
      consumer.pause(consumer.assignment());
    } else {
      consumer.resume(consumer.paused());
    }
    refresher.advance(backlog.isEmpty());
    positions.blockedBy(outages.reason().orElse(null));
    commit();
  }

  private Duration pollTime() {
    if (backlog.couldSubmit()) {
      return Duration.ZERO;
    }
    if (outages.reason().isPresent() || commitFailed) {
      return BLOCKED_POLL;
    }
    if (backlog.isFull()) {
      return FULL_POLL;
    }
    return backlog.isEmpty() && refresher.isIdle() && !positions.hasChanged()
        ? IDLE_POLL
        : BUSY_POLL;
  }

  private void acknowledge(Backlog.Submitted batch) {
    positions.acknowledge(batch.ends());
    if (batch.events() > 0) {
      refresher.written(batch.events(), batch.oldestIngest());
    }
  }

  /** Offsets in the old topic say nothing about the new one. */
  private void rewind(String topic) {
    LOG.warn("{} was deleted and created again; reading it from its beginning", topic);
    for (TopicPartition partition : consumer.assignment()) {
      if (partition.topic().equals(topic)) {
        consumer.seek(partition, 0);
        backlog.moved(partition, 0);
      }
    }
  }

  /** Takes over where the last owner stopped, so that there are offsets to attach notes to. */
  private void adoptNewlyAssigned() {
    newlyAssigned.removeIf(positions::knows);
    if (newlyAssigned.isEmpty()) {
      return;
    }
    try {
      var committed = consumer.committed(newlyAssigned, KAFKA_TIMEOUT);
      for (TopicPartition partition : newlyAssigned) {
        var offset = committed.get(partition);
        positions.adopt(partition, offset == null ? new OffsetAndMetadata(0) : offset);
      }
    } catch (TimeoutException e) {
      LOG.debug("The committed offsets cannot be read yet", e);
    }
  }

  private void commit() {
    boolean backingOff = commitFailed && System.nanoTime() - lastCommit < BLOCKED_POLL.toNanos();
    if (committing || backingOff || !positions.hasChanged()) {
      return;
    }
    committing = true;
    lastCommit = System.nanoTime();
    consumer.commitAsync(
        positions.toCommit(),
        (offsets, failure) -> {
          committing = false;
          commitFailed = failure != null;
          if (commitFailed) {
            positions.touchAll();
            LOG.debug("A commit failed and will be repeated", failure);
          }
        });
  }

  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
    newlyAssigned.addAll(partitions);
    if (backlog.isFull()) {
      consumer.pause(partitions);
    }
    // The last owner may have died between its commit and its refresh.
    refresher.written(1, Refresher.NO_EVENT);
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    try {
      positions.blockedBy(null);
      if (committing) {
        positions.touchAll();
      }
      consumer.commitSync(positions.toCommit(), KAFKA_TIMEOUT);
    } catch (KafkaException e) {
      LOG.debug("The next owner of {} will repeat some writes", partitions, e);
    }
    onPartitionsLost(partitions);
  }

  @Override
  public void onPartitionsLost(Collection<TopicPartition> partitions) {
    newlyAssigned.removeAll(partitions);
    backlog.forget(partitions);
    positions.forget(partitions);
  }
}

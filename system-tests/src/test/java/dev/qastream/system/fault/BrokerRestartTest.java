package dev.qastream.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.Offsets;
import dev.qastream.system.harness.Running;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("fault")
class BrokerRestartTest {
  /** With so many, some commit is half done at any moment. */
  private static final int WRITERS = 16;

  private final AtomicInteger commits = new AtomicInteger();

  @Test
  void aBrokerKilledAmidCommitsLeavesNoTransactionOpen(@TempDir Path folder) throws IOException {
    try (var system = new Installation(folder, List.of("kafka"))) {
      system.startMissing();
      ServiceContext context = system.context();
      context.ensureTopics();
      var partition = new TopicPartition(context.topics().chunks(), 0);
      for (int round = 0; round < 3; round++) {
        killAmidCommits(system, partition, round);

        system.startMissing();

        try (var offsets = new Offsets(context.kafka().admin(Map.of()), Running.DEADLINE)) {
          long end = offsets.ends(List.of(partition)).get(partition);
          await()
              .atMost(Duration.ofMinutes(1))
              .untilAsserted(
                  () ->
                      assertThat(offsets.readable(List.of(partition)).get(partition).to())
                          .isGreaterThanOrEqualTo(end));
        }
      }
    }
  }

  private void killAmidCommits(Installation system, TopicPartition partition, int round) {
    int wanted = commits.get() + 20 * WRITERS;
    List<Thread> writers = new ArrayList<>();
    for (int i = 0; i < WRITERS; i++) {
      String id = "writer-" + round + "-" + i;
      writers.add(new Thread(() -> commitUntilInterrupted(system.context(), partition, id), id));
    }
    writers.forEach(Thread::start);
    try {
      await().atMost(Running.DEADLINE).until(() -> commits.get() >= wanted);
      system.process("kafka").kill();
    } finally {
      writers.forEach(Thread::interrupt);
    }
    await().atMost(Running.DEADLINE).until(() -> writers.stream().noneMatch(Thread::isAlive));
  }

  private void commitUntilInterrupted(ServiceContext context, TopicPartition to, String id) {
    var tuning =
        Map.of(
            ProducerConfig.TRANSACTIONAL_ID_CONFIG,
            id,
            ProducerConfig.TRANSACTION_TIMEOUT_CONFIG,
            5000,
            ProducerConfig.LINGER_MS_CONFIG,
            0);
    var text = new StringSerializer();
    var producer = new KafkaProducer<>(context.kafka().producer(tuning), text, text);
    try {
      producer.initTransactions();
      while (!Thread.currentThread().isInterrupted()) {
        producer.beginTransaction();
        producer.send(new ProducerRecord<>(to.topic(), to.partition(), id, "value"));
        producer.commitTransaction();
        commits.incrementAndGet();
      }
    } catch (KafkaException e) {
      // The broker is gone, as intended.
    } finally {
      Thread.interrupted();
      producer.close(Duration.ZERO);
    }
  }
}

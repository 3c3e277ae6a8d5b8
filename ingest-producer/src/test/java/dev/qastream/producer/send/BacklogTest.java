package dev.qastream.producer.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.qastream.embedded.testing.TestCluster;
import dev.qastream.producer.IngestSettings;
import dev.qastream.producer.ReadSettings;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.IndexerNote;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;

class BacklogTest {
  private static final Duration DEADLINE = Duration.ofMinutes(1);

  private final List<String> notes = new CopyOnWriteArrayList<>();

  @Test
  void aLongLoadWaitsForAnIndexerThatWorksButNotForOneThatIsBlocked() {
    try (ServiceContext context =
            TestCluster.shared()
                .newKafkaContext(
                    settings ->
                        settings
                            .withText(ReadSettings.CHUNK_SIZE, "1KB")
                            .withText(IngestSettings.BACKLOG, "4KB"));
        var pipeline = new Pipeline(context, notes::add);
        var processor = member(context, context.topics().processorGroup());
        var indexer = member(context, context.topics().indexerGroup())) {
      var questions = new TopicPartition(context.topics().questions(), 0);
      assertThat(processor.assignment()).contains(questions);
      send(context, questions, 100);
      indexer.commitSync(Map.of(questions, new IndexerNote(0, null, null).at(0)));

      var newSource = CompletableFuture.runAsync(() -> pipeline.backlog().awaitRoom(1, true));
      assertThat(newSource).succeedsWithin(DEADLINE);
      var longLoad = CompletableFuture.runAsync(() -> pipeline.backlog().awaitRoom(1, false));

      await().atMost(DEADLINE).until(() -> !notes.isEmpty() || longLoad.isDone());
      assertThat(notes).containsExactly("waiting for the indexer, which is 99 chunks behind");
      indexer.commitSync(Map.of(questions, new IndexerNote(0, "the disk is full", null).at(0)));
      assertThat(longLoad).succeedsWithin(DEADLINE);
    }
  }

  private static KafkaConsumer<String, String> member(ServiceContext context, String group) {
    var properties = context.kafka().consumer(Map.of(ConsumerConfig.GROUP_ID_CONFIG, group));
    var consumer =
        new KafkaConsumer<>(properties, new StringDeserializer(), new StringDeserializer());
    consumer.subscribe(List.of(context.topics().questions()));
    await()
        .atMost(DEADLINE)
        .pollInSameThread()
        .until(
            () ->
                consumer.poll(Duration.ofMillis(100)).isEmpty()
                    && !consumer.assignment().isEmpty());
    return consumer;
  }

  private static void send(ServiceContext context, TopicPartition to, int events) {
    var text = new StringSerializer();
    try (var producer = new KafkaProducer<>(context.kafka().producer(Map.of()), text, text)) {
      for (int i = 0; i < events; i++) {
        producer.send(new ProducerRecord<>(to.topic(), to.partition(), "id" + i, "event"));
      }
    }
  }
}

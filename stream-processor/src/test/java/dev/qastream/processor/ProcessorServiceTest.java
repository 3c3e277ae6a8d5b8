package dev.qastream.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.qastream.embedded.testing.TestCluster;
import dev.qastream.processor.topology.Dump;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.Post;
import dev.qastream.support.ServiceContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ProcessorServiceTest {
  private final ServiceContext context = TestCluster.shared().newKafkaContext();

  @AfterEach
  void stop() {
    context.close();
  }

  @Test
  void joinsAnAnswerToAQuestionThatComesAfterARestart() {
    try (ProcessorService first = ProcessorService.start(context)) {
      send(new Dump("2020-01-01").answer(2, 1, "Score=\"3\"").chunks(10));
      assertThat(awaitAnswers(1).get(0).getTitle()).isNull();
      assertThat(first.health().ready()).isTrue();
    }
    try (ProcessorService second = ProcessorService.start(context)) {
      send(new Dump("2020-01-02").question(1, "Why?", "").chunks(10));
      List<Post> events = awaitAnswers(2);
      assertThat(events.get(1).getTitle()).isEqualTo("Why?");
      assertThat(events.get(1).getScore()).isEqualTo(3);
      assertThat(events.get(1).getVersion()).isGreaterThan(events.get(0).getVersion());
      assertThat(second.failure()).isNotDone();
    }
  }

  private void send(List<Chunk> chunks) {
    try (var producer =
        new KafkaProducer<>(
            context.kafka().producer(Map.of()),
            new StringSerializer(),
            context.serde(Chunk.class).serializer())) {
      for (Chunk chunk : chunks) {
        producer.send(new ProducerRecord<>(context.topics().chunks(), chunk.getSourceId(), chunk));
      }
    }
  }

  private List<Post> awaitAnswers(int count) {
    List<Post> events = new ArrayList<>();
    String topic = context.topics().answers();
    try (var consumer =
        new KafkaConsumer<>(
            context.kafka().consumer(Map.of()),
            new StringDeserializer(),
            context.serde(Post.class).deserializer())) {
      consumer.assign(List.of(new TopicPartition(topic, 0), new TopicPartition(topic, 1)));
      await()
          .atMost(Duration.ofSeconds(90))
          .pollInSameThread()
          .until(
              () -> {
                consumer.poll(Duration.ofMillis(100)).forEach(event -> events.add(event.value()));
                return events.size() >= count;
              });
    }
    return events;
  }
}

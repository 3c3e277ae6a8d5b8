package dev.qastream.cli.tail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.Comment;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.Pair;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.schemas.Topics;
import dev.qastream.schemas.User;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.terminal.SafeText;
import dev.qastream.support.terminal.Terminal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Prints a topic's committed records, outside any consumer group. */
public final class TopicTail implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(200);

  private final String topic;
  private final RecordLines lines;
  private final Terminal terminal;
  private final KafkaConsumer<String, byte[]> consumer;

  public TopicTail(ServiceContext context, String name, Terminal terminal) {
    Topics topics = context.topics();
    this.topic = topics.all().contains(name) ? name : topics.prefix() + name;
    if (!topics.all().contains(topic)) {
      throw UserError.usage(
          "there is no topic " + name + "; choose from " + String.join(", ", topics.all()));
    }
    this.lines = new RecordLines(context.serde(eventType(topics, topic)));
    this.terminal = terminal;
    this.consumer =
        new KafkaConsumer<>(
            context.kafka().consumer(Map.of(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 20_000)),
            new StringDeserializer(),
            new ByteArrayDeserializer());
  }

  /** Blocks until {@code stop} completes or, with {@code untilEnd}, the present end is reached. */
  public void print(boolean fromBeginning, boolean untilEnd, CompletableFuture<?> stop) {
    List<TopicPartition> partitions =
        consumer.partitionsFor(topic).stream()
            .map(info -> new TopicPartition(topic, info.partition()))
            .toList();
    if (partitions.isEmpty()) {
      throw UserError.failed("topic " + topic + " does not exist yet; `qastream up` creates it");
    }
    consumer.assign(partitions);
    Map<TopicPartition, Long> ends = new HashMap<>(consumer.endOffsets(partitions));
    (fromBeginning ? consumer.beginningOffsets(partitions) : ends).forEach(consumer::seek);
    if (!untilEnd) {
      ends.replaceAll((partition, end) -> Long.MAX_VALUE);
    }
    while (!stop.isDone() && !isAt(ends)) {
      ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
      for (TopicPartition partition : records.partitions()) {
        long end = ends.getOrDefault(partition, 0L);
        records.records(partition).stream().filter(r -> r.offset() < end).forEach(this::print);
      }
      terminal.flush();
    }
  }

  private void print(ConsumerRecord<String, byte[]> record) {
    String line = lines.of(record);
    String shown = terminal.traits().outIsTerminal() ? SafeText.line(line) : line;
    terminal.write((shown + "\n").getBytes(UTF_8));
  }

  private boolean isAt(Map<TopicPartition, Long> ends) {
    return ends.entrySet().stream().allMatch(e -> consumer.position(e.getKey()) >= e.getValue());
  }

  private static Class<? extends SpecificRecordBase> eventType(Topics topics, String topic) {
    Map<String, Class<? extends SpecificRecordBase>> types =
        Map.of(
            topics.chunks(), Chunk.class,
            topics.comments(), Comment.class,
            topics.users(), User.class,
            topics.pairs(), Pair.class,
            topics.sources(), SourceEvent.class,
            topics.deadLetters(), DeadLetter.class);
    return types.getOrDefault(topic, Post.class);
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}

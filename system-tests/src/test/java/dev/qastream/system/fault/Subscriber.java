package dev.qastream.system.fault;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.schemas.Comment;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.EventJson;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Pair;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.Progress;
import dev.qastream.schemas.Receipt;
import dev.qastream.schemas.RegistryUnavailableException;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.schemas.Tombstones;
import dev.qastream.schemas.Topics;
import dev.qastream.schemas.User;
import dev.qastream.support.ServiceContext;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** A {@code read_committed} consumer of all public topics, from their ends at its creation. */
final class Subscriber implements AutoCloseable {
  /** The key of records that a test writes to be refused. */
  static final String GARBAGE = "garbage";

  private static final ObjectMapper JSON = new ObjectMapper();

  private final Topics topics;
  private final Map<String, EventSerde<?>> serdes;
  private final KafkaConsumer<String, byte[]> consumer;
  private final Queue<ConsumerRecord<String, byte[]>> undecoded = new ArrayDeque<>();
  private final Map<String, SiteView> sites = new HashMap<>();
  private final Map<String, Progress> progress = new HashMap<>();
  private long postEvents;

  Subscriber(ServiceContext context) {
    topics = context.topics();
    serdes =
        Map.of(
            topics.questions(), context.serde(Post.class),
            topics.answers(), context.serde(Post.class),
            topics.comments(), context.serde(Comment.class),
            topics.users(), context.serde(User.class),
            topics.pairs(), context.serde(Pair.class),
            topics.sources(), context.serde(SourceEvent.class),
            topics.deadLetters(), context.serde(DeadLetter.class));
    consumer =
        new KafkaConsumer<>(
            context.kafka().consumer(Map.of()),
            new StringDeserializer(),
            new ByteArrayDeserializer());
    List<TopicPartition> partitions =
        serdes.keySet().stream()
            .flatMap(topic -> consumer.partitionsFor(topic).stream())
            .map(info -> new TopicPartition(info.topic(), info.partition()))
            .toList();
    consumer.assign(partitions);
    consumer.endOffsets(partitions).forEach(consumer::seek);
  }

  void poll() {
    consumer.poll(Duration.ofMillis(50)).forEach(undecoded::add);
    try {
      for (; !undecoded.isEmpty(); undecoded.remove()) {
        accept(undecoded.element());
      }
    } catch (RegistryUnavailableException e) {
      // The records wait for the next poll.
    }
  }

  /** Asked while nothing is being written. */
  boolean hasSeenAll() {
    return undecoded.isEmpty()
        && consumer.endOffsets(consumer.assignment()).entrySet().stream()
            .allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
  }

  void rereadFromStart(String topic) {
    consumer.assignment().stream()
        .filter(partition -> partition.topic().equals(topic))
        .forEach(partition -> consumer.seek(partition, 0));
  }

  long postEvents() {
    return postEvents;
  }

  /** How many sources of the site the producer has read to their end. */
  long sourcesRead(String site) {
    return progress.values().stream()
        .filter(source -> source.getSite().equals(site) && source.getState().equals("read"))
        .count();
  }

  SiteView site(String site) {
    return sites.computeIfAbsent(site, SiteView::new);
  }

  private void accept(ConsumerRecord<String, byte[]> record) {
    if (record.key() == null || record.key().equals(GARBAGE)) {
      return;
    }
    var event = record.value() == null ? null : serdes.get(record.topic()).read(record.value());
    if (event instanceof SourceEvent source) {
      acceptSource(source);
    } else if (record.topic().equals(topics.deadLetters())) {
      if (event instanceof DeadLetter letter && letter.getFile() != null) {
        site(letter.getOrigin().getOrDefault("site", letter.getFile()))
            .addOnce("dead letter " + letter.getLine(), letter.getReason());
      }
    } else {
      JsonNode json = event == null ? null : parse(EventJson.toJson(event));
      long version = json == null ? Tombstones.version(record) : json.path("version").asLong();
      site(record.key().split("/")[0]).addEvent(record.topic(), record.key(), version, json);
      postEvents += event instanceof Post ? 1 : 0;
    }
  }

  private void acceptSource(SourceEvent event) {
    if (event.getProgress() != null) {
      progress.put(event.getId(), event.getProgress());
    }
    Progress source = progress.get(event.getId());
    if (event.getReceipt() != null && source != null) {
      Receipt counts = Receipt.newBuilder(event.getReceipt()).setChunks(0).build();
      String key = "receipt " + source.getTable() + " " + source.getAsOf();
      site(source.getSite()).put(key, counts.toString());
    }
  }

  private static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError(json, e);
    }
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}

package dev.qastream.processor.topology;

import dev.qastream.processor.enrich.Enricher;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.ChunkKind;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Pair;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.Receipt;
import dev.qastream.schemas.SchemaRegistry;
import dev.qastream.schemas.Topics;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.test.TestRecord;

/** The production topology under a test driver, and what a subscriber makes of its topics. */
final class Driver implements AutoCloseable {
  static final Topics TOPICS = new Topics("qa.");

  final EventSerdes serdes = new EventSerdes(TOPICS, new MemoryRegistry());
  private final TopologyTestDriver driver;
  private final Map<String, List<TestRecord<String, byte[]>>> seen = new HashMap<>();
  private final Map<String, Integer> marks = new HashMap<>();

  Driver(Path folder, boolean withPairs) {
    var properties = new Properties();
    properties.put(StreamsConfig.APPLICATION_ID_CONFIG, TOPICS.processorGroup());
    properties.put(StreamsConfig.STATE_DIR_CONFIG, folder.toString());
    var wiring = new Wiring(serdes, 1, new Enricher(true), withPairs, Clock.systemUTC());
    driver = new TopologyTestDriver(ProcessorTopology.build(wiring), properties);
  }

  /** Loads a source; {@link #news} then gives only what it caused. */
  Receipt load(Dump dump) {
    return send(dump, dump.chunks(1 << 20));
  }

  Receipt instruct(Dump dump, ChunkKind kind) {
    return send(dump, List.of(dump.chunk(kind).build()));
  }

  Receipt send(Dump dump, List<Chunk> chunks) {
    TOPICS.all().forEach(topic -> marks.put(topic, records(topic).size()));
    for (Chunk chunk : chunks) {
      sendBytes(TOPICS.chunks(), chunk.getSourceId(), serdes.chunks.write(TOPICS.chunks(), chunk));
    }
    return latest(TOPICS.sources(), serdes.sources).get(dump.sourceId() + "/receipt").getReceipt();
  }

  void sendBytes(String topic, String key, byte[] value) {
    driver
        .createInputTopic(topic, new StringSerializer(), new ByteArraySerializer())
        .pipeInput(key, value);
  }

  Post post(int id) {
    return posts().get(Dump.SITE + "/" + id);
  }

  Map<String, Post> posts() {
    Map<String, Post> posts = latest(TOPICS.questions(), serdes.posts);
    posts.putAll(latest(TOPICS.answers(), serdes.posts));
    return posts;
  }

  Map<String, Pair> pairs() {
    return latest(TOPICS.pairs(), serdes.pairs);
  }

  List<DeadLetter> deadLetters() {
    return List.copyOf(latest(TOPICS.deadLetters(), serdes.deadLetters).values());
  }

  /** The records that the last load or instruction put on these topics. */
  List<TestRecord<String, byte[]>> news(String... topics) {
    List<TestRecord<String, byte[]>> news = new ArrayList<>();
    for (String topic : topics) {
      news.addAll(records(topic).subList(marks.get(topic), records(topic).size()));
    }
    return news;
  }

  List<TestRecord<String, byte[]>> postNews() {
    return news(TOPICS.questions(), TOPICS.answers());
  }

  <T extends SpecificRecordBase> Map<String, T> latest(String topic, EventSerde<T> serde) {
    Map<String, T> state = new TreeMap<>();
    for (TestRecord<String, byte[]> record : records(topic)) {
      state.compute(
          record.key(), (key, old) -> serde.deserializer().deserialize(topic, record.value()));
    }
    return state;
  }

  private List<TestRecord<String, byte[]>> records(String topic) {
    List<TestRecord<String, byte[]>> all = seen.computeIfAbsent(topic, unused -> new ArrayList<>());
    if (driver.producedTopicNames().contains(topic)) {
      all.addAll(
          driver
              .createOutputTopic(topic, new StringDeserializer(), new ByteArrayDeserializer())
              .readRecordsToList());
    }
    return all;
  }

  @Override
  public void close() {
    driver.close();
  }

  private static final class MemoryRegistry implements SchemaRegistry {
    private final List<Schema> schemas = new ArrayList<>();

    @Override
    public int register(String subject, Schema schema) {
      if (!schemas.contains(schema)) {
        schemas.add(schema);
      }
      return schemas.indexOf(schema);
    }

    @Override
    public Optional<Schema> find(int id) {
      return id >= 0 && id < schemas.size() ? Optional.of(schemas.get(id)) : Optional.empty();
    }
  }
}

package dev.qastream.indexer;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.embedded.testing.TestCluster;
import dev.qastream.index.Json;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.schemas.Block;
import dev.qastream.schemas.BlockKind;
import dev.qastream.schemas.Change;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.PostType;
import dev.qastream.schemas.SourceLines;
import dev.qastream.schemas.Tombstones;
import dev.qastream.support.Background;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.drain.Drain;
import dev.qastream.support.http.HttpTarget;
import dev.qastream.support.kafka.TopicSetup;
import dev.qastream.support.offsets.IndexerNote;
import dev.qastream.support.offsets.Offsets;
import dev.qastream.support.offsets.RangeReader;
import dev.qastream.support.settings.Settings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.core.ConditionFactory;

/** Topics and indexes of one test, with a stand-in for the processor that writes transactions. */
public final class Rig implements AutoCloseable {
  private static final Duration DEADLINE = Duration.ofSeconds(60);

  public final ServiceContext context;
  public final String posts;
  public final Offsets offsets;

  /** Straight to the real server, whatever the context's address is. */
  public final OpenSearchConnection openSearch =
      new OpenSearchConnection(HttpTarget.plain(TestCluster.shared().servers().openSearch()));

  private final KafkaProducer<String, byte[]> producer;
  private final EventSerde<Post> serde;
  private final Drain drain;

  public Rig() {
    this(UnaryOperator.identity());
  }

  public Rig(UnaryOperator<Settings> changes) {
    context = TestCluster.shared().newContext(changes);
    posts = context.topics().prefix() + "posts";
    serde = context.serde(Post.class);
    offsets = new Offsets(context.kafka().admin(Map.of()), DEADLINE);
    drain = new Drain(context);
    var properties =
        context.kafka().producer(Map.of(ProducerConfig.TRANSACTIONAL_ID_CONFIG, posts));
    producer = new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
    producer.initTransactions();
  }

  public static ConditionFactory eventually() {
    return await().atMost(DEADLINE).pollInterval(Duration.ofMillis(30));
  }

  public IndexerService startIndexer() {
    IndexerService indexer = context.services().add("indexer", IndexerService.start(context));
    eventually().until(() -> indexer.health().ready());
    return indexer;
  }

  public ProducerRecord<String, byte[]> question(String id, long version) {
    return question(id, version, "How do I keep post " + id + "?");
  }

  public ProducerRecord<String, byte[]> question(String id, long version, String text) {
    Post post =
        Post.newBuilder()
            .setId(id)
            .setType(PostType.question)
            .setSite("example.org")
            .setBlocks(List.of(new Block(BlockKind.prose, text, null)))
            .setSource(new SourceLines("Posts.xml", 7L, 7L))
            .setChange(Change.created)
            .setVersion(version)
            .setIngestedAt(Instant.now())
            .build();
    String topic = context.topics().questions();
    return new ProducerRecord<>(topic, id, serde.write(topic, post));
  }

  /** The questions {@code q/from} up to, but without, {@code q/to}. */
  public List<ProducerRecord<String, byte[]>> questions(int from, int to, long version) {
    return IntStream.range(from, to).mapToObj(i -> question("q/" + i, version)).toList();
  }

  public ProducerRecord<String, byte[]> tombstone(String id, long version) {
    var record = new ProducerRecord<String, byte[]>(context.topics().questions(), id, null);
    Tombstones.stamp(record.headers(), version);
    return record;
  }

  public void commit(List<ProducerRecord<String, byte[]>> records) {
    producer.beginTransaction();
    records.forEach(producer::send);
    producer.commitTransaction();
    awaitMarkers();
  }

  public void abort(List<ProducerRecord<String, byte[]>> records) {
    producer.beginTransaction();
    records.forEach(producer::send);
    producer.flush();
    producer.abortTransaction();
    awaitMarkers();
  }

  private void awaitMarkers() {
    var partitions = offsets.partitions(context.topics().all());
    eventually()
        .pollDelay(Duration.ZERO)
        .until(
            () -> {
              var ends = offsets.ends(partitions);
              return offsets.readable(partitions).entrySet().stream()
                  .allMatch(entry -> entry.getValue().to() >= ends.get(entry.getKey()));
            });
  }

  public void recreateQuestions() throws Exception {
    List<String> topic = List.of(context.topics().questions());
    context.admin().deleteTopics(topic).all().get();
    eventually().until(() -> offsets.partitions(topic).isEmpty());
    new TopicSetup(context.admin(), context.topics(), context.settings()).ensure();
  }

  public void awaitSearchable() {
    Background.run(
            "drain",
            () -> {
              try {
                drain.awaitIndexer(sentence -> {});
              } catch (InterruptedException e) {
                throw new IllegalStateException(e);
              }
            })
        .orTimeout(DEADLINE.toSeconds(), TimeUnit.SECONDS)
        .join();
  }

  /** Why the indexer says, to Kafka, that it waits; empty if it does not. */
  public String blockedBy() {
    var committed = offsets.committed(context.topics().indexerGroup());
    return IndexerNote.blockedBy(committed.values()).orElse("");
  }

  /** The version of each post that search finds. */
  public Map<String, Long> found() {
    Map<String, Long> versions = new TreeMap<>();
    call("GET", "/" + posts + "/_search?size=10000&version=true&_source=false")
        .at("/hits/hits")
        .forEach(hit -> versions.put(hit.path("_id").asText(), hit.path("_version").asLong()));
    return versions;
  }

  public JsonNode call(String method, String path) {
    return openSearch.call(method, path, null);
  }

  public void setOnPosts(String setting, Object value) {
    openSearch.call("PUT", "/" + posts + "/_settings", Json.object(setting, value));
  }

  public List<String> indexNames() {
    return call("GET", "/" + context.topics().prefix() + "*/_alias")
        .propertyStream()
        .map(index -> index.getKey().substring(context.topics().prefix().length()))
        .toList();
  }

  public List<DeadLetter> deadLetters() {
    List<DeadLetter> letters = new ArrayList<>();
    var serde = context.serde(DeadLetter.class);
    try (var reader = RangeReader.forScans(context.kafka().consumer(Map.of()), DEADLINE)) {
      var partitions = offsets.partitions(List.of(context.topics().deadLetters()));
      reader.read(offsets.readable(partitions), record -> letters.add(serde.read(record.value())));
    }
    return letters;
  }

  @Override
  public void close() {
    try (openSearch;
        offsets;
        drain;
        producer) {
      context.close();
      call("DELETE", "/" + context.topics().prefix() + "*");
    }
  }
}

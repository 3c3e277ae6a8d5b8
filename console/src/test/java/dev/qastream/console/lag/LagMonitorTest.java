package dev.qastream.console.lag;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.qastream.embedded.Loopback;
import dev.qastream.embedded.testing.TestCluster;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.Progress;
import dev.qastream.schemas.Receipt;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.schemas.Topics;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.IndexerNote;
import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.Settings;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LagMonitorTest {
  @AutoClose private final ServiceContext context = TestCluster.shared().newContext();
  private final Topics topics = context.topics();
  @AutoClose private final KafkaProducer<String, byte[]> producer = producer();
  @AutoClose private LagMonitor monitor = LagMonitor.start(context);

  @Test
  void aNewMonitorReadsTheAgeFromTheOldestCommittedRecordAndCountsNothingElse() throws Exception {
    write(topics.questions(), 2, 900, true);
    write(topics.questions(), 4, 600, false);
    write(topics.questions(), 3, 30, true);
    write(topics.answers(), 2, 10, true);
    commitOffset(topics.indexerGroup(), topics.questions(), new OffsetAndMetadata(2));
    eventually(() -> assertThat(stage("indexer").lagRecords()).isEqualTo(5));
    monitor.close();

    monitor = LagMonitor.start(context);
    StageStatus indexer = stage("indexer");
    assertThat(indexer)
        .extracting("state", "lagRecords", "lagExact", "etaSeconds")
        .containsExactly(StageState.STOPPED, 5L, true, null);
    assertThat(indexer.lagSeconds()).isBetween(30.0, 300.0);
    assertThat(context.meters().scrape())
        .contains("qastream_stage_lag_records{outside=\"false\",stage=\"indexer\"} 5.0");
  }

  @Test
  void anOutsideGroupThatCommitsLastOffsetPlusOneIsExactlyCaughtUp() throws Exception {
    String group = topics.prefix() + "team";
    write(topics.pairs(), 3, 60, true);
    write(topics.pairs(), 5, 60, false);
    commitOffset(group, topics.pairs(), new OffsetAndMetadata(1));
    eventually(() -> assertThat(stage(group).lagRecords()).isEqualTo(2));

    commitOffset(group, topics.pairs(), new OffsetAndMetadata(3));
    assertThat(stage(group))
        .extracting("outside", "lagRecords", "lagSeconds", "etaSeconds")
        .containsExactly(true, 0L, 0.0, 0.0);
    assertThat(monitor.status().stages())
        .extracting(StageStatus::name)
        .containsExactly("processor", "indexer", group);
  }

  @Test
  void seesAGroupThatHasNeverCommitted() {
    String group = topics.prefix() + "new-team";
    write(topics.pairs(), 3, 0, true);
    try (var consumer = member(group, topics.pairs())) {
      eventually(() -> assertThat(stage(group).lagRecords()).isEqualTo(3));
      assertThat(stage(group).state()).isNotEqualTo(StageState.STOPPED);
    }
  }

  @Test
  void internalTopicsCountTowardTheProcessor() throws Exception {
    context.admin().createTopics(List.of(new NewTopic(topics.ledger(), 1, (short) 1))).all().get();
    write(topics.chunks(), 1, 0, true);
    write(topics.ledger(), 2, 120, true);
    write(topics.feedback(), 4, 0, true);

    eventually(() -> assertThat(stage("processor").lagRecords()).isEqualTo(7));
    assertThat(stage("processor").lagSeconds()).isGreaterThanOrEqualTo(120);
  }

  @Test
  void aGroupStallsOnlyByTheTimeThatItHasRun() throws Exception {
    String group = topics.prefix() + "team";
    write(topics.pairs(), 3, 600, true);
    commitOffset(group, topics.pairs(), new OffsetAndMetadata(1));
    var clock = new SkippingClock();
    monitor.close();
    try (var later = new ServiceContext(context.settings(), clock)) {
      monitor = LagMonitor.start(later);
      eventually(() -> assertThat(stage(group).lagRecords()).isEqualTo(2));
      clock.skipped = Duration.ofMinutes(10);

      try (var consumer = member(group, topics.pairs())) {
        assertThat(stage(group).state()).isEqualTo(StageState.CATCHING_UP);
        clock.skipped = Duration.ofMinutes(11);
        assertThat(stage(group).state()).isEqualTo(StageState.STALLED);
      }
    }
  }

  /** Stands still but for what a test skips. */
  private static final class SkippingClock extends Clock {
    private final Instant start = Instant.now();
    volatile Duration skipped = Duration.ZERO;

    @Override
    public Instant instant() {
      return start.plus(skipped);
    }

    @Override
    public ZoneId getZone() {
      return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void repeatsWhyTheIndexerSaysThatItWaits() {
    try (var indexer = member(topics.indexerGroup(), topics.questions())) {
      assertThat(stage("indexer").reason()).contains("alias is missing");

      var note = new IndexerNote(0, "its disk is full", new IndexerNote.Refresh(1, 250));
      indexer.commitSync(Map.of(new TopicPartition(topics.questions(), 0), note.at(0)));

      assertThat(stage("indexer"))
          .extracting("state", "reason")
          .containsExactly(StageState.BLOCKED, "its disk is full");
      assertThat(monitor.status().searchableSeconds()).isEqualTo(0.25);
    }
  }

  @Test
  void joinsProgressWithReceiptsAndCountsEachLiveDeadLetterOnce() {
    Progress progress =
        Progress.newBuilder()
            .setFile("Posts.xml")
            .setSite("example.org")
            .setTable("posts")
            .setFormat("xml")
            .setState("read")
            .setChunks(2)
            .setBytesRead(100)
            .setStartedAt(Instant.EPOCH)
            .build();
    producer.beginTransaction();
    source("s/progress", new SourceEvent("s", progress, null, Instant.EPOCH));
    producer.send(new ProducerRecord<>(topics.sources(), "junk", "?".getBytes(UTF_8)));
    List.of("a", "b", "a", "c").forEach(this::letter);
    producer.send(new ProducerRecord<>(topics.deadLetters(), "b", null));
    producer.commitTransaction();
    eventually(
        () -> {
          Status status = monitor.status();
          assertThat(status.sources())
              .extracting(SourceStatus::state)
              .containsExactly("processing");
          assertThat(status.deadLetters()).isEqualTo(2);
          assertThat(status.latestDeadLetters()).extracting("id").containsExactly("c", "a");
        });

    var receipt = new Receipt(2L, 9L, 8L, 0L, 0L, 0L, 1L, 0L, 0L, Map.of("wiki", 1L), 0L, 0L, 0L);
    producer.beginTransaction();
    source("s/receipt", new SourceEvent("s", null, receipt, Instant.EPOCH));
    producer.commitTransaction();
    eventually(
        () ->
            assertThat(monitor.status().sources().get(0))
                .extracting("state", "created", "skipReasons")
                .containsExactly("done", 8L, Map.of("wiki", 1L)));
  }

  @Test
  void answersWhileAServerIsDownAndSaysWhich() {
    String nobody = "127.0.0.1:" + Loopback.freePort();
    Settings settings = context.settings();

    var url = Optional.of(URI.create("http://" + nobody));
    Status noSearch = statusWith(settings.with(ClusterSettings.OPENSEARCH.url(), url));
    assertThat(noSearch.servers()).extracting(Status.Server::up).containsExactly(true, true, false);
    assertThat(noSearch.servers().get(2).reason()).contains("OpenSearch", nobody);
    assertThat(noSearch.stages().get(1).lagRecords()).isZero();

    Status noKafka = statusWith(settings.with(ClusterSettings.KAFKA, Optional.of(nobody)));
    assertThat(noKafka.servers()).extracting(Status.Server::up).containsExactly(false, true, true);
    assertThat(noKafka.stages())
        .hasSize(2)
        .allMatch(stage -> stage.lagRecords() == null && stage.reason().contains("Kafka"));
    assertThat(noKafka.problems()).singleElement().asString().contains("Kafka at " + nobody);
    assertThat(noKafka.healthy()).isFalse();
  }

  private static Status statusWith(Settings settings) {
    try (var other = new ServiceContext(settings, Clock.systemUTC());
        var second = LagMonitor.start(other)) {
      return second.status();
    }
  }

  private StageStatus stage(String name) {
    var named = monitor.status().stages().stream().filter(s -> s.name().equals(name)).toList();
    assertThat(named).hasSize(1);
    return named.get(0);
  }

  private void write(String topic, int records, int ageSeconds, boolean commit) {
    long timestamp = Instant.now().minusSeconds(ageSeconds).toEpochMilli();
    producer.beginTransaction();
    for (int i = 0; i < records; i++) {
      producer.send(new ProducerRecord<>(topic, 0, timestamp, "key" + i, new byte[1]));
    }
    producer.flush();
    if (commit) {
      producer.commitTransaction();
    } else {
      producer.abortTransaction();
    }
  }

  private void source(String key, SourceEvent event) {
    byte[] value = context.serde(SourceEvent.class).write(topics.sources(), event);
    producer.send(new ProducerRecord<>(topics.sources(), key, value));
  }

  private void letter(String id) {
    var letter =
        DeadLetter.newBuilder()
            .setId(id)
            .setStage("processor")
            .setReason("damaged")
            .setRecord("<row")
            .setFailedAt(Instant.EPOCH)
            .build();
    byte[] value = context.serde(DeadLetter.class).write(topics.deadLetters(), letter);
    producer.send(new ProducerRecord<>(topics.deadLetters(), id, value));
  }

  private void commitOffset(String group, String topic, OffsetAndMetadata offset) throws Exception {
    var offsets = Map.of(new TopicPartition(topic, 0), offset);
    context.admin().alterConsumerGroupOffsets(group, offsets).all().get();
  }

  private KafkaConsumer<byte[], byte[]> member(String group, String topic) {
    var properties = context.kafka().consumer(Map.of(ConsumerConfig.GROUP_ID_CONFIG, group));
    var consumer =
        new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    consumer.subscribe(List.of(topic));
    eventually(
        () -> {
          consumer.poll(Duration.ofMillis(50));
          assertThat(consumer.assignment()).isNotEmpty();
        });
    return consumer;
  }

  private KafkaProducer<String, byte[]> producer() {
    var properties =
        context.kafka().producer(Map.of(ProducerConfig.TRANSACTIONAL_ID_CONFIG, topics.prefix()));
    var created =
        new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
    created.initTransactions();
    return created;
  }

  private static void eventually(ThrowingRunnable assertion) {
    await().atMost(Duration.ofSeconds(60)).pollInSameThread().untilAsserted(assertion);
  }
}

package dev.qastream.system.fault;

import static dev.qastream.support.kafka.KafkaFailures.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.schemas.Topics;
import dev.qastream.support.ServiceContext;
import dev.qastream.system.fault.SiteView.Differences;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.clients.admin.ReplicaInfo;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each server and service is a process of its own, and each fault strikes during a load. */
@Tag("fault")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NothingLostNothingTwiceTest {
  /** Nothing, text, an unknown schema's id, and a known one's before bytes that do not fit it. */
  private static final List<byte[]> GARBAGE =
      Stream.of("", "6e6f74204176726f", "007fffffff02", "0000000001fffffffe0f41")
          .map(HexFormat.of()::parseHex)
          .toList();

  private Installation system;
  private Topics topics;
  private SiteView clean;
  private Load load;

  @BeforeAll
  void runClean(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws IOException {
    system = new Installation(folder, Installation.SEPARATE);
    topics = system.context().topics();
    system.startMissing();
    clean = Load.cleanRun(system);
  }

  @BeforeEach
  void beginLoad() {
    system.startMissing();
    load = new Load(system);
    load.untilMoreEvents(200);
  }

  @AfterEach
  void endLoad() {
    load.close();
  }

  @AfterAll
  void stop() {
    system.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"producer", "processor", "indexer", "kafka", "opensearch"})
  void aKilledProcessIsRestarted(String part) {
    system.process(part).kill();

    System.out.println(part + " worked again after " + load.recover(part));

    load.assertEndsLike(clean);
  }

  @Test
  void theRegistryIsKilledAndAProducerStartsWithoutIt() {
    system.process("registry").kill();
    system.process(Installation.PRODUCER).kill();

    Running producer = system.restart(Installation.PRODUCER);
    load.until("the cause", () -> producer.err().contains("waiting for the schema registry"));
    load.recover("registry");

    load.assertEndsLike(clean);
  }

  @Test
  void openSearchIsAwayForLongerThanThePollInterval() {
    List<String> members = members(topics.indexerGroup());
    system.process("opensearch").signal("STOP");
    try {
      load.during(Duration.ofSeconds(Installation.INDEXER_POLL_INTERVAL_SECONDS + 4));
      assertThat(members(topics.indexerGroup())).hasSize(1).isEqualTo(members);
    } finally {
      system.process("opensearch").signal("CONT");
    }

    load.assertEndsLike(clean);
  }

  @Test
  void theIndexRefusesWrites() {
    blockWrites(true);
    try {
      var indexer = system.process("indexer").metricsUrl();
      load.until(
          "the cause", () -> Http.get(indexer, "/health/ready").body().contains("refuses writes"));
      load.untilMoreEvents(200);
    } finally {
      blockWrites(false);
    }

    load.assertEndsLike(clean);
  }

  @Test
  void theProcessorsStateIsDeleted() throws IOException {
    system.process("processor").kill();
    List<Path> state;
    try (Stream<Path> files = Files.walk(system.qastream().home().resolve("state"))) {
      state =
          files
              .filter(file -> file.toString().contains("/" + topics.processorGroup()))
              .sorted(Comparator.reverseOrder())
              .toList();
    }
    assertThat(state).anyMatch(file -> file.toString().contains("rocksdb"));
    for (Path file : state) {
      Files.delete(file);
    }

    load.recover("processor");

    load.assertEndsLike(clean);
  }

  @Test
  void anEditFollowsTheRecreationOfAnEventTopic() {
    load.assertEndsLike(clean);
    SiteView edited = load.finishWith(Dump.edit());
    assertThat(edited.contents().get("index posts SITE/5")).contains("Edited later");

    try (var second = new Load(system)) {
      second.finish();
      await(system.context().admin().deleteTopics(List.of(topics.answers())).all());
      second.until("the topic's creation", this::createTopics).rereadFromStart(topics.answers());

      assertThat(second.finishWith(Dump.edit()).comparedWith(edited)).isEqualTo(Differences.NONE);
    }
  }

  @Test
  void aSecondProcessorAndIndexerJoinAndLeave() {
    List<String> groups = List.of(topics.processorGroup(), topics.indexerGroup());
    try (Running processor = system.another("processor");
        Running indexer = system.another("indexer")) {
      load.untilServing(processor).untilServing(indexer);
      load.until("both to work", () -> groups.stream().allMatch(g -> members(g).size() == 2));
      load.untilMoreEvents(300);

      processor.signal("TERM");
      indexer.signal("TERM");
      load.until("both to leave", () -> !processor.isAlive() && !indexer.isAlive());
    }
    load.untilMoreEvents(300);

    load.assertEndsLike(clean);
  }

  @Test
  void garbageArrivesOnEveryTopic() {
    List<String> all = new ArrayList<>(topics.all());
    all.addAll(List.of(topics.ledger(), topics.threads(), topics.feedback()));
    writeGarbage(all);

    load.untilMoreEvents(200).assertEndsLike(clean);

    all.removeAll(List.of(topics.pairs(), topics.sources(), topics.deadLetters()));
    List<JsonNode> letters =
        system.qastream().run("dead-letters", "list", "--json").succeeded().jsonLines();
    for (String topic : all) {
      assertThat(letters)
          .as(topic)
          .filteredOn(letter -> letter.path("topic").asText().equals(topic))
          .hasSize(GARBAGE.size());
    }
    assertThat(system.qastream().run("dead-letters", "replay").exitedWith(3).out())
        .isEqualTo("0 replayed, " + letters.size() + " still failing\n");
    assertThat(system.qastream().run("status", "--json").succeeded().json().path("sources"))
        .isNotEmpty();
  }

  @Test
  void aHugeThreadCostsBytesInProportionToItsSize(@TempDir Path folder) {
    load.assertEndsLike(clean);
    int answers = 600;
    int bytesEach = 25_000;
    Path archive = folder.resolve("thread.example.7z");
    Dump.thread(answers, bytesEach).write(archive);
    long before = bytesInKafka();

    JsonNode receipt =
        system.qastream().run("ingest", "--wait", "--json", archive).succeeded().json();

    // A value that held the thread would be written once for each answer: 300 times the input.
    double copies = (bytesInKafka() - before) / (double) (answers * bytesEach);
    System.out.printf("Kafka holds %.1f times the thread's size%n", copies);
    assertThat(copies).isBetween(1.0, 20.0);
    assertThat(receipt.path("created").asInt()).isEqualTo(answers + 1);
    String found = "/" + topics.prefix() + "posts/_search?size=1000&_source=event.title";
    assertThat(
            Http.get(system.openSearch(), found + "&q=site:thread.example")
                .json()
                .findValuesAsText("title"))
        .hasSize(answers + 1)
        .containsOnly("Second title");
  }

  /** Those that have partitions. */
  private List<String> members(String group) {
    return await(system.context().admin().describeConsumerGroups(List.of(group)).all())
        .get(group)
        .members()
        .stream()
        .filter(member -> !member.assignment().topicPartitions().isEmpty())
        .map(MemberDescription::consumerId)
        .toList();
  }

  private void blockWrites(boolean blocked) {
    String path = "/" + topics.prefix() + "posts/_settings";
    var reply =
        Http.send("PUT", system.openSearch(), path, "{\"index.blocks.write\":" + blocked + "}");
    assertThat(reply.status()).as(reply.body()).isEqualTo(200);
  }

  private boolean createTopics() {
    try (ServiceContext fresh = system.qastream().newContext()) {
      fresh.ensureTopics();
      return await(fresh.admin().listTopics().names()).contains(topics.answers());
    }
  }

  private void writeGarbage(List<String> topicNames) {
    var properties = system.context().kafka().producer(Map.of());
    try (var producer =
        new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer())) {
      for (String topic : topicNames) {
        for (byte[] bytes : GARBAGE) {
          assertThat(producer.send(new ProducerRecord<>(topic, Subscriber.GARBAGE, bytes)))
              .succeedsWithin(Running.DEADLINE);
        }
      }
    }
  }

  private long bytesInKafka() {
    var admin = system.context().admin();
    var brokers = await(admin.describeCluster().nodes()).stream().map(Node::id).toList();
    return await(admin.describeLogDirs(brokers).allDescriptions()).values().stream()
        .flatMap(folders -> folders.values().stream())
        .flatMap(folder -> folder.replicaInfos().values().stream())
        .mapToLong(ReplicaInfo::size)
        .sum();
  }
}

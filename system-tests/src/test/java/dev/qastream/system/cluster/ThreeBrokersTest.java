package dev.qastream.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.support.Background;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.kafka.KafkaFailures;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Running;
import dev.qastream.system.harness.SmallSite;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.TopicPartitionInfo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("interop")
class ThreeBrokersTest {
  private static final SmallSite SITE = new SmallSite("replicated.example", 5000);

  @TempDir Path folder;

  @Test
  void aBrokerKilledMidLoadLosesAndDoublesNothing() {
    List<String> addresses = Stream.generate(Broker::freeAddress).limit(3).toList();
    try (Qastream qastream =
            Qastream.onSharedServers(folder).with("QASTREAM_KAFKA", String.join(",", addresses));
        ServiceContext context = qastream.newContext()) {
      List<Broker> brokers = startBrokers(qastream, addresses);
      qastream.up();
      String answers = context.topics().answers();
      TopicPartitionInfo partition =
          KafkaFailures.await(context.admin().describeTopics(List.of(answers)).allTopicNames())
              .get(answers)
              .partitions()
              .get(0);
      assertThat(partition.replicas()).hasSize(3);

      Running ingest =
          qastream.start(
              "ingest",
              "--wait",
              "--json",
              "--chunk-size",
              "8KB",
              "--ingest-backlog",
              "32KB",
              SITE.writeTo(folder));
      ingest.awaitWhileAlive("first events", () -> end(context, answers) > 0);
      assertThat(ingest.isAlive()).as("the load is under way").isTrue();
      brokers.get(partition.leader().id()).kill();

      SITE.checkReceipt(ingest.awaitExit());
      assertCreatedOnce(qastream, context.topics().questions());
      assertCreatedOnce(qastream, answers);
      JsonNode index = Http.get(qastream.console(), "/api/status").json().path("index");
      assertThat(index.path("questions").asInt()).isEqualTo(SITE.threads());
      assertThat(index.path("answers").asInt()).isEqualTo(SITE.threads());
      SITE.find(qastream);
    }
  }

  private List<Broker> startBrokers(Qastream qastream, List<String> addresses) {
    List<String> controllers = Stream.generate(Broker::freeAddress).limit(3).toList();
    List<CompletableFuture<Broker>> starts =
        IntStream.range(0, addresses.size())
            .mapToObj(
                id ->
                    Background.supply(
                        "start-broker",
                        () ->
                            Broker.start(
                                qastream,
                                folder.resolve("broker-" + id),
                                Broker.config(id, addresses.get(id), controllers))))
            .toList();
    return starts.stream().map(start -> start.join().awaitStarted()).toList();
  }

  private static long end(ServiceContext context, String topic) {
    TopicPartition first = new TopicPartition(topic, 0);
    var offsets = context.admin().listOffsets(Map.of(first, OffsetSpec.latest()));
    return KafkaFailures.await(offsets.partitionResult(first)).offset();
  }

  private static void assertCreatedOnce(Qastream qastream, String topic) {
    List<JsonNode> events =
        qastream.run("tail", topic, "--from-beginning", "--until-end").succeeded().jsonLines();
    assertThat(events.stream().filter(e -> e.at("/value/change").asText().equals("created")))
        .extracting(event -> event.path("key").asText())
        .doesNotHaveDuplicates()
        .hasSize(SITE.threads());
    assertThat(events)
        .extracting(event -> event.path("key").asText() + "@" + event.at("/value/version"))
        .doesNotHaveDuplicates();
  }
}

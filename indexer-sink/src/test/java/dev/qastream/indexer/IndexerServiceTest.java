package dev.qastream.indexer;

import static dev.qastream.indexer.Rig.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.NullNode;
import dev.qastream.index.Json;
import dev.qastream.schemas.DeadLetter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class IndexerServiceTest {
  @AutoClose private final Rig rig = new Rig();

  @Test
  void followsCommittedEventsByTheirVersionAndCommitsPastTheMarkers() {
    rig.startIndexer();
    rig.commit(List.of(rig.question("a", 10), rig.question("b", 10), rig.question("c", 10)));
    rig.commit(List.of(rig.question("a", 20), rig.question("b", 5), rig.tombstone("c", 20)));
    rig.abort(List.of(rig.question("d", 10)));
    rig.awaitSearchable();

    assertThat(rig.found()).isEqualTo(Map.of("a", 20L, "b", 10L));
    assertThat(rig.deadLetters()).isEmpty();
    var topics = rig.context.topics();
    var ends = rig.offsets.ends(rig.offsets.partitions(List.of(topics.questions())));
    eventually()
        .untilAsserted(
            () -> {
              var committed = rig.offsets.committed(topics.indexerGroup());
              ends.forEach((p, end) -> assertThat(committed.get(p).offset()).isEqualTo(end));
            });
  }

  @Test
  void aReplayRevivesNoDeletedPostEvenAfterOpenSearchHasForgottenTheDeletion() {
    rig.startIndexer();
    rig.setOnPosts("index.gc_deletes", "0s");
    rig.commit(List.of(rig.question("gone", 10), rig.tombstone("gone", 20)));
    rig.commit(List.of(rig.question("control", 10), rig.tombstone("control", 20)));
    rig.awaitSearchable();
    String oldWrite = "/" + rig.posts + "/_doc/control?version=10&version_type=external";
    eventually()
        .until(() -> rig.openSearch.send("PUT", oldWrite, "{}".getBytes(UTF_8)).status() == 201);

    rig.commit(List.of(rig.question("gone", 10), rig.question("other", 10)));
    rig.awaitSearchable();
    assertThat(rig.found()).containsOnlyKeys("control", "other");

    rig.commit(List.of(rig.question("gone", 30)));
    rig.awaitSearchable();
    assertThat(rig.found()).containsEntry("gone", 30L);
  }

  @Test
  void waitsOutWriteBlocksAndSaysWhy() {
    var indexer = rig.startIndexer();
    rig.setOnPosts("index.blocks.write", true);
    rig.commit(rig.questions(0, 20, 1));
    eventually().until(() -> rig.blockedBy().contains("refuses writes because of a block"));
    assertThat(indexer.health().ready()).isFalse();

    rig.setOnPosts("index.blocks.write", false);
    rig.awaitSearchable();
    assertThat(rig.found()).hasSize(20);
    assertThat(rig.deadLetters()).isEmpty();
    eventually().until(() -> rig.blockedBy().isEmpty() && indexer.health().ready());
  }

  @Test
  void aMissingAliasBlocksAndCreatesNoIndexAlsoAfterARestart() {
    var first = rig.startIndexer();
    rig.commit(List.of(rig.question("a", 1), rig.question("b", 1)));
    rig.awaitSearchable();
    allowAutoCreation("+" + rig.posts + ",-*");
    try {
      rig.call("DELETE", "/" + rig.posts + "-1/_alias/" + rig.posts);
      rig.commit(List.of(rig.tombstone("a", 2)));
      eventually().until(() -> rig.blockedBy().contains("alias is missing"));
      first.close();

      rig.commit(List.of(rig.question("c", 1)));
      var second = rig.context.services().add("second", IndexerService.start(rig.context));
      eventually().until(() -> second.health().reason().contains("alias is missing"));
      assertThat(rig.indexNames())
          .containsExactlyInAnyOrder("posts-1", "comments-1", "users-1", "deleted-1");
    } finally {
      allowAutoCreation(NullNode.getInstance());
    }

    rig.call("PUT", "/" + rig.posts + "-1/_alias/" + rig.posts);
    rig.awaitSearchable();
    assertThat(rig.found()).containsOnlyKeys("b", "c");
    assertThat(rig.deadLetters()).isEmpty();
  }

  /** As a stock OpenSearch does, and the embedded one does not. */
  private void allowAutoCreation(Object pattern) {
    var setting = Json.object("action.auto_create_index", pattern);
    rig.openSearch.call("PUT", "/_cluster/settings", Json.object("transient", setting));
  }

  @Test
  void onlyRecordsThatCanNeverBeIndexedBecomeDeadLetters() {
    rig.startIndexer();
    String topic = rig.context.topics().questions();
    rig.commit(
        List.of(
            rig.question("before", 1),
            new ProducerRecord<>(topic, "junk", "not avro".getBytes(UTF_8)),
            rig.question("x".repeat(600), 1),
            rig.question("after", 1)));
    rig.awaitSearchable();

    assertThat(rig.found()).containsOnlyKeys("before", "after");
    List<DeadLetter> letters = rig.deadLetters();
    assertThat(letters)
        .extracting(DeadLetter::getReason)
        .containsExactlyInAnyOrder(
            "not in the Confluent wire format", "an id must have 1 to 440 bytes");
    assertThat(letters).extracting(DeadLetter::getRecord).contains("not avro");
    assertThat(Redelivery.retry(rig.context, letters, why -> {})).hasSize(2);
  }

  @Test
  void readsARecreatedTopicFromItsBeginning() throws Exception {
    rig.startIndexer();
    rig.commit(rig.questions(0, 10, 1));
    rig.awaitSearchable();

    rig.recreateQuestions();
    rig.commit(rig.questions(5, 100, 2));

    eventually()
        .pollInterval(Duration.ofMillis(200))
        .untilAsserted(() -> assertThat(rig.found().values()).filteredOn(v -> v == 2).hasSize(95));
    assertThat(rig.found()).hasSize(100);
  }
}

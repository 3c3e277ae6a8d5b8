package dev.qastream.indexer;

import static dev.qastream.indexer.Rig.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.indexer.FaultyFront.Canned;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.support.UserError;
import dev.qastream.support.settings.ClusterSettings;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MisbehavingOpenSearchTest {
  private static final Pattern ID = Pattern.compile("\"_id\":\"([^\"]+)\"");
  private static final Duration MAX_POLL_INTERVAL = Duration.ofSeconds(5);
  private static final String CREATED = "\"status\":201";

  private FaultyFront front;
  private Rig rig;
  private IndexerService indexer;

  @BeforeEach
  void start() throws IOException {
    front = new FaultyFront();
    var impatient = Map.of("consumer.max.poll.interval.ms", "" + MAX_POLL_INTERVAL.toMillis());
    rig =
        new Rig(s -> front.inPlaceOfOpenSearch(s).with(ClusterSettings.KAFKA_PROPERTY, impatient));
    indexer = rig.startIndexer();
  }

  @AfterEach
  void stop() {
    rig.close();
    front.close();
  }

  @Test
  void resendsOnlyTheItemsThatFailed() {
    Map<String, String> faults =
        new ConcurrentHashMap<>(
            Map.of(
                "q/1", error(429, "rejected_execution_exception", "queue is full"),
                "q/2", error(503, "unavailable_shards_exception", "no primary"),
                "q/3", error(409, "version_conflict_engine_exception", "is higher")));
    front.onBulk(bulk -> items(bulk, id -> faults.containsKey(id) ? faults.remove(id) : CREATED));
    rig.commit(rig.questions(0, 5, 1));
    rig.awaitSearchable();

    assertThat(front.bulks().stream().flatMap(bulk -> ids(bulk).stream()))
        .containsExactlyInAnyOrder("q/0", "q/1", "q/1", "q/2", "q/2", "q/3", "q/4");
    assertThat(rig.deadLetters()).isEmpty();
  }

  @Test
  void aRefusedDocumentIsADeadLetterThatCanBeDeliveredLater() {
    String refusal = error(400, "mapper_parsing_exception", "failed to parse");
    front.onBulk(bulk -> ids(bulk).contains("bad") ? items(bulk, id -> refusal) : Optional.empty());
    rig.commit(List.of(rig.question("bad", 1)));
    rig.awaitSearchable();

    List<DeadLetter> letters = rig.deadLetters();
    assertThat(letters).hasSize(1);
    assertThat(letters.get(0).getReason()).contains("mapper_parsing_exception: failed to parse");
    assertThat(letters.get(0).getFile()).isEqualTo("Posts.xml");
    assertThat(letters.get(0).getLine()).isEqualTo(7);

    front.recover();
    assertThat(Redelivery.retry(rig.context, letters, why -> {})).isEmpty();
    assertThat(rig.found()).containsOnlyKeys("bad");
  }

  @Test
  void splitsABulkThatIsTooLargeAndGivesUpOnlyADocumentThatIsTooLargeAlone() {
    front.onBulk(
        bulk -> bulk.length() > 10_000 ? Optional.of(new Canned(413, "")) : Optional.empty());
    rig.commit(rig.questions(0, 60, 1));
    rig.commit(List.of(rig.question("huge", 1, "word ".repeat(4000))));
    rig.awaitSearchable();

    assertThat(rig.found()).hasSize(60);
    assertThat(rig.deadLetters()).extracting(DeadLetter::getKey).containsExactly("huge");
  }

  @Test
  void keepsItsPartitionsAndCommitsNothingThroughAnOutageLongerThanThePollInterval() {
    Set<Object> members = members();
    front.onBulk(bulk -> Optional.of(new Canned(0, "")));
    rig.commit(rig.questions(0, 30, 1));
    eventually().until(() -> rig.blockedBy().contains("cannot reach OpenSearch"));
    front.onBulk(bulk -> Optional.of(new Canned(502, "<html>Bad Gateway</html>")));
    eventually()
        .during(MAX_POLL_INTERVAL.plusMillis(500))
        .until(() -> committedOffsets() == 0 && members().equals(members));
    assertThat(rig.blockedBy()).contains("502");

    front.recover();
    rig.awaitSearchable();
    assertThat(rig.found()).hasSize(30);
    assertThat(rig.deadLetters()).isEmpty();
  }

  @Test
  void namesAFullDiskAndStopsOnlyForRefusedCredentials() {
    String full =
        error(
            429,
            "cluster_block_exception",
            "index [x] blocked by: [TOO_MANY_REQUESTS/12/disk usage exceeded flood-stage watermark]");
    front.onBulk(bulk -> items(bulk, id -> full));
    rig.commit(rig.questions(0, 1, 1));
    eventually().until(() -> rig.blockedBy().contains("because its disk is full"));
    assertThat(indexer.failure()).isNotDone();

    front.onBulk(bulk -> Optional.of(new Canned(401, "")));
    eventually().until(() -> indexer.failure().isDone());
    assertThat(indexer.failure().join())
        .hasCauseInstanceOf(UserError.class)
        .hasMessageContaining("password");
    assertThat(committedOffsets()).isZero();
  }

  private long committedOffsets() {
    var committed = rig.offsets.committed(rig.context.topics().indexerGroup());
    return committed.values().stream().mapToLong(offset -> offset.offset()).sum();
  }

  private Set<Object> members() {
    String group = rig.context.topics().indexerGroup();
    var described = rig.context.admin().describeConsumerGroups(List.of(group)).describedGroups();
    return Set.copyOf(
        described.get(group).toCompletionStage().toCompletableFuture().join().members());
  }

  private static List<String> ids(String bulk) {
    return ID.matcher(bulk).results().map(match -> match.group(1)).toList();
  }

  private static Optional<Canned> items(String bulk, UnaryOperator<String> answer) {
    String items =
        ids(bulk).stream()
            .map(id -> "{\"index\":{" + answer.apply(id) + "}}")
            .collect(joining(","));
    return Optional.of(new Canned(200, "{\"items\":[" + items + "]}"));
  }

  private static String error(int status, String type, String reason) {
    return "\"status\":%d,\"error\":{\"type\":\"%s\",\"reason\":\"%s\"}"
        .formatted(status, type, reason);
  }
}

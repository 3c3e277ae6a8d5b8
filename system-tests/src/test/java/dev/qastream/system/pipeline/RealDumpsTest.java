package dev.qastream.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Real dumps through the whole pipeline. Each test loads sites of its own into one deployment. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RealDumpsTest {
  private static final String BEER = "beer.stackexchange.com";

  private Qastream qastream;

  @BeforeAll
  void start(@TempDir Path folder) {
    Project.realData("dumps");
    qastream = Qastream.onSharedServers(folder);
    qastream.up();
  }

  @AfterAll
  void stop() {
    if (qastream != null) {
      qastream.close();
    }
  }

  @Test
  void aSiteFolderGivesItsQuestionsAndAnswers() {
    JsonNode receipt = ingest("dumps/2021-12/cardano.stackexchange.com");

    assertThat(counts(receipt, "read", "created", "skipped")).containsExactly(2630, 2538, 92);
    assertThat(latest("questions", "cardano.stackexchange.com")).hasSize(1042);
    assertThat(latest("answers", "cardano.stackexchange.com")).hasSize(1496);
    JsonNode post = Http.get(qastream.console(), "/api/posts/cardano.stackexchange.com/90").json();
    assertThat(post.path("accepted").asBoolean()).isTrue();
    assertThat(post.path("authorName").isTextual()).isTrue();
  }

  @Test
  void answersThatPrecedeTheirQuestionCarryItsTitle() {
    ingest("dumps/2020-12/linguistics.meta.stackexchange.com/Posts.xml");
    Map<String, JsonNode> questions = latest("questions", "linguistics.meta.stackexchange.com");

    List<JsonNode> early = new ArrayList<>();
    for (JsonNode answer : latest("answers", "linguistics.meta.stackexchange.com").values()) {
      JsonNode question = questions.get(answer.path("questionId").asText());
      assertThat(answer.path("title")).isEqualTo(question.path("title"));
      if (answer.at("/source/line").asLong() < question.at("/source/line").asLong()) {
        early.add(answer);
      }
    }
    assertThat(early).hasSize(5);
  }

  @Test
  void aNewerDumpIsItsChangesAndAnOlderOneNothing() {
    ingest("dumps/2016-09/" + BEER + "/Posts.xml");
    JsonNode newer = ingest("dumps/2020-06/" + BEER + ".7z", "--complete");

    assertThat(counts(newer, "created", "deleted")).containsExactly(1460, 45);
    List<JsonNode> events = events("questions", BEER);
    events.addAll(events("answers", BEER));
    assertThat(changed(events, "html")).isEqualTo(270);
    assertThat(changed(events, "score")).isEqualTo(1031);
    assertThat(changed(events("questions", BEER), "title")).isEqualTo(13);
    assertThat(events).filteredOn(event -> event.path("value").isNull()).hasSize(45);
    String gone =
        events.stream()
            .filter(e -> e.path("value").isNull())
            .findAny()
            .orElseThrow()
            .get("key")
            .asText();
    assertThat(Http.get(qastream.console(), "/api/posts/" + gone).status()).isEqualTo(404);
    assertThat(latest("questions", BEER).size() + latest("answers", BEER).size()).isEqualTo(3306);

    JsonNode older = ingest("dumps/2014-05/" + BEER + "/Posts.xml");
    assertThat(counts(older, "created", "updated")).containsExactly(0, 0);
    assertThat(events("questions", BEER).size() + events("answers", BEER).size())
        .isEqualTo(events.size());
  }

  @Test
  void textChunksAreSearchable() {
    qastream.run("ingest", "--wait", Project.realData("text")).succeeded();
    for (String query : List.of("boolector_push", "std::atomic")) {
      JsonNode hit = qastream.run("search", "--json", query).succeeded().json().at("/hits/0");
      assertThat(Http.get(qastream.console(), "/api/posts/" + hit.path("id").asText()).body())
          .contains(query);
    }
  }

  /** Returns the receipt of the posts. */
  private JsonNode ingest(String path, String... options) {
    List<Object> arguments = new ArrayList<>(List.of("ingest", "--wait", "--json"));
    arguments.addAll(List.of(options));
    arguments.add(Project.realData(path));
    List<JsonNode> receipts = qastream.run(arguments.toArray()).succeeded().jsonLines();
    for (JsonNode receipt : receipts) {
      List<Integer> parts =
          counts(receipt, "created", "updated", "unchanged", "stale", "skipped", "rejected");
      assertThat(parts.stream().mapToInt(n -> n).sum()).isEqualTo(receipt.get("read").asInt());
    }
    return receipts.stream()
        .filter(r -> r.path("table").asText().equals("posts"))
        .findAny()
        .orElseThrow();
  }

  private List<JsonNode> events(String topic, String site) {
    Result tail = qastream.run("tail", topic, "--from-beginning", "--until-end").succeeded();
    List<JsonNode> events = new ArrayList<>(tail.jsonLines());
    events.removeIf(event -> !event.path("key").asText().startsWith(site + "/"));
    return events;
  }

  private Map<String, JsonNode> latest(String topic, String site) {
    Map<String, JsonNode> posts = new HashMap<>();
    events(topic, site).forEach(event -> posts.put(event.get("key").asText(), event.get("value")));
    posts.values().removeIf(JsonNode::isNull);
    return posts;
  }

  private static long changed(List<JsonNode> events, String field) {
    return events.stream()
        .filter(event -> event.at("/value/changedFields").toString().contains('"' + field + '"'))
        .count();
  }

  private static List<Integer> counts(JsonNode receipt, String... names) {
    return Arrays.stream(names).map(name -> receipt.get(name).asInt()).toList();
  }
}

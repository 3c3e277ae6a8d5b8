package dev.qastream.system.ingest;

import static dev.qastream.system.ingest.Rows.questions;
import static dev.qastream.system.ingest.Rows.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.input.Input;
import dev.qastream.formats.input.Position;
import dev.qastream.producer.send.Transactions;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.support.ServiceContext;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import dev.qastream.system.harness.Running;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code ingest} as a process, with a processor and an indexer. Each test has a site of its own.
 */
class IngestCommandTest {
  @TempDir static Path folder;

  private static Qastream qastream;
  private static String posts;

  @BeforeAll
  static void start() {
    qastream = Qastream.onSharedServers(folder);
    qastream.up("--only", "processor,indexer");
    try (ServiceContext context = qastream.newContext()) {
      posts = context.topics().prefix() + "posts";
    }
  }

  @AfterAll
  static void stop() {
    qastream.close();
  }

  @Test
  void aReceiptAddsUpAndAnIdenticalCopyAddsNothing() throws IOException {
    String rows = questions(1, 3, 2020) + "<row Id=\"4\" PostTypeId=\"5\" Body=\"wiki\" />\n";
    Path original = write(folder.resolve("copy.example/a.xml"), rows);
    write(folder.resolve("copy.example/b.xml"), rows);

    List<JsonNode> receipts = ingest(original.getParent()).succeeded().jsonLines();

    assertThat(receipts.get(0).toString())
        .contains(
            "\"table\":\"posts\",\"site\":\"copy.example\",\"format\":\"xml\",\"read\":4,\"created\":3,\"updated\":0,\"unchanged\":0,\"stale\":0,\"skipped\":1,\"rejected\":0,\"deleted\":0");
    assertThat(receipts.get(0).path("skipReasons")).hasSize(1);
    assertThat(receipts.get(1).toString())
        .contains("\"read\":4,\"created\":0,\"updated\":0,\"unchanged\":3");
    assertThat(receipts.get(1).path("copyOf").asText()).isEqualTo(original.toString());
    assertThat(searchable("site:copy.example")).isEqualTo(3);
  }

  @Test
  void completeDeletesWhatSeveralFilesTogetherLackAndAnOlderDumpRevivesNothing()
      throws IOException {
    Path site = folder.resolve("whole.example");
    ingest(write(site.resolve("2016.xml"), questions(1, 10, 2016))).succeeded();
    write(site.resolve("new/a.xml"), questions(1, 4, 2021));
    write(site.resolve("new/b.xml"), questions(5, 8, 2020));

    List<JsonNode> receipts = ingest("--complete", site.resolve("new")).succeeded().jsonLines();

    assertThat(receipts)
        .extracting(receipt -> receipt.path("deleted").asInt())
        .containsExactly(2, 0);
    JsonNode older = ingest(write(site.resolve("2017.xml"), questions(9, 11, 2017))).json();
    assertThat(older.path("stale").asInt()).isEqualTo(3);
    assertThat(searchable("site:whole.example")).isEqualTo(8);
  }

  @Test
  void completeWantsConfirmationForMoreThanAFifth() throws IOException {
    Path site = folder.resolve("fifth.example");
    ingest(write(site.resolve("old.xml"), questions(1, 10, 2016))).succeeded();
    Path smaller = write(site.resolve("new.xml"), questions(1, 7, 2020));

    assertThat(ingest("--complete", smaller).exitedWith(1).err())
        .contains("3 of the 10 posts", "--yes");
    assertThat(searchable("site:fifth.example")).isEqualTo(10);

    assertThat(ingest("--complete", "--yes", smaller).succeeded().json().path("deleted").asInt())
        .isEqualTo(3);
    assertThat(searchable("site:fifth.example")).isEqualTo(7);
  }

  @Test
  void completeDeletesNothingAfterARejectedRowOrACutAndTheRowIsADeadLetter() throws IOException {
    Path rejected = folder.resolve("rejected.example/new.xml");
    Path cut = folder.resolve("cut.example/new.xml");
    ingest(
            write(rejected.resolveSibling("old.xml"), questions(1, 10, 2016)),
            write(cut.resolveSibling("old.xml"), questions(1, 10, 2016)))
        .succeeded();
    write(rejected, questions(1, 9, 2020) + Rows.DAMAGED);
    Files.writeString(cut, "<posts>\n" + questions(1, 9, 2020));

    Result result = ingest("--complete", "--yes", rejected, cut).exitedWith(3);

    assertThat(result.err()).contains("has rejected records", "was cut short");
    assertThat(searchable("site:rejected.example") + searchable("site:cut.example")).isEqualTo(20);
    JsonNode letter = qastream.run("dead-letters", "list", "--json").succeeded().json();
    assertThat(letter.path("file").asText() + ":" + letter.path("line"))
        .isEqualTo(rejected + ":11");
    assertThat(qastream.run("dead-letters", "replay").exitedWith(3).err())
        .contains(rejected + ":11");
    assertThat(qastream.run("dead-letters", "drop", letter.path("id").asText()).out())
        .isEqualTo("1 dropped\n");
  }

  @Test
  @Tag("fault")
  void aRowThatAnEarlierVersionRejectedIsReplayedIntoSearch() throws IOException {
    try (ServiceContext context = qastream.newContext();
        var transactions = new Transactions(context, "letter")) {
      DeadLetter letter =
          DeadLetter.newBuilder()
              .setId("sound")
              .setStage("processor")
              .setReason("a defect")
              .setFile("Posts.xml")
              .setLine(2L)
              .setRecord(questions(1, 1, 2020))
              .setFailedAt(Instant.now())
              .setOrigin(
                  Map.of(
                      "sourceId",
                      "gone",
                      "site",
                      "replayed.example",
                      "table",
                      "posts",
                      "format",
                      "xml",
                      "context",
                      xmlContext()))
              .build();
      String topic = context.topics().deadLetters();
      transactions.commit(
          List.of(
              new ProducerRecord<>(
                  topic, "sound", context.serde(DeadLetter.class).write(topic, letter))));
    }

    assertThat(qastream.run("dead-letters", "replay", "sound").succeeded().out())
        .isEqualTo("1 replayed, 0 still failing\n");

    await().atMost(Running.DEADLINE).until(() -> searchable("site:replayed.example") == 1);
    qastream.run("dead-letters", "list", "sound").exitedWith(2);
  }

  @Test
  void aGivenDateOverridesTheRowsAlsoOnStandardInput() throws IOException {
    ingest(write(folder.resolve("dated.example/Posts.xml"), questions(1, 1, 2020))).succeeded();
    write(folder.resolve("edit.xml"), questions(1, 1, 2021).replace("Why?", "How?"));

    Result result =
        qastream.shell("qastream ingest --json --site dated.example --as-of 2019-06 - < edit.xml");

    assertThat(result.succeeded().json().path("stale").asInt()).isEqualTo(1);
  }

  @Test
  @Tag("fault")
  void aKilledProducerResumesWhereItWas() throws IOException {
    Path file = write(folder.resolve("killed.example/Posts.xml"), questions(1, 3000, 2020));
    try (Running slow = qastream.start("ingest", "--chunk-size=1B", "--ingest-backlog=1KB", file)) {
      slow.awaitWhileAlive("the first posts", () -> searchable("site:killed.example") > 0);
    }

    JsonNode receipt = ingest(file).succeeded().json();

    assertThat(receipt.toString()).contains("\"read\":3000,\"created\":3000");
    assertThat(searchable("site:killed.example")).isEqualTo(3000);
  }

  @Test
  void aWatchedTextFileThatGrowsLeavesNoHalfAnswerBehind() throws IOException {
    Path inbox = Files.createDirectories(folder.resolve("inbox"));
    String beginning =
        "Q:\n\nHow do I reverse a list?\n\nI have a list and want it backwards.\n\nA:\n\nCall reverse on it, which works in";
    try (Running watch = qastream.start("ingest", "--watch", "--wait", "--json", inbox)) {
      Path file = Files.writeString(inbox.resolve("thread.txt"), beginning);
      watch.awaitWhileAlive("a receipt", () -> watch.out().lines().count() == 1);

      Files.writeString(file, " place.\n", StandardOpenOption.APPEND);

      watch.awaitWhileAlive("a second receipt", () -> watch.out().lines().count() == 2);
      assertThat(watch.stop().succeeded().jsonLines().get(1).path("deleted").asInt()).isEqualTo(1);
    }
    assertThat(search("site:unknown").json().at("/hits/hits"))
        .hasSize(2)
        .asString()
        .contains("works in place.");
  }

  private static String xmlContext() throws IOException {
    try (Input input =
        Input.open(write(folder.resolve("any.xml"), questions(1, 1, 2020)), ReadOptions.DEFAULT)) {
      return input.next().open().orElseThrow().slices(Position.START, 1024).next(false).context();
    }
  }

  private static Result ingest(Object... arguments) {
    List<Object> all = new ArrayList<>(List.of("ingest", "--wait", "--json"));
    all.addAll(List.of(arguments));
    return qastream.run(all.toArray());
  }

  private static int searchable(String query) {
    return search(query).json().at("/hits/total/value").asInt();
  }

  private static Http.Reply search(String query) {
    return Http.get(
        URI.create(qastream.endpoint("opensearch")), "/" + posts + "/_search?q=" + query);
  }
}

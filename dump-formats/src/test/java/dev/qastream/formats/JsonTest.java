package dev.qastream.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  private static final String LINES = Examples.JSON_LINES.file(3);

  @Test
  void readsAnApiReplyWithItsNestedAnswersAndComments() throws IOException {
    Reading reading =
        Reading.of(
            """
            {"items": [{
              "question_id": 1, "title": "What&#39;s &lt;T&gt;?", "tags": ["c#", "generics"],
              "link": "https://superuser.com/questions/1/whats-t", "creation_date": 1404758854,
              "owner": {"user_id": 7, "display_name": "Ren&#233;", "reputation": 3,
                        "link": "https://superuser.com/users/7/rene"},
              "body": "<p>q</p>",
              "answers": [{
                "answer_id": 2, "is_accepted": true, "body_markdown": "`a &lt; b`",
                "comments": [{"comment_id": 4, "post_id": 2, "body": "<code>x</code> &amp; y"}]}],
              "comments": [{"comment_id": 3, "body_markdown": "Why?"}]}],
             "has_more": false}
            """);

    assertThat(reading.ids()).containsExactly("1", "2", "4", "3");
    assertThat(reading.entities()).extracting(Row.Entity::site).containsOnly("superuser.com");
    assertThat(reading.entities())
        .extracting(Row.Entity::table)
        .containsExactly(Table.POSTS, Table.POSTS, Table.COMMENTS, Table.COMMENTS);
    assertThat(reading.values(Field.PARENT_ID)).containsExactly(null, "1", "2", "1");
    assertThat(reading.values(Field.TITLE)).startsWith("What's <T>?");
    assertThat(reading.values(Field.TAGS).get(0)).isEqualTo(List.of("c#", "generics"));
    assertThat(reading.values(Field.AUTHOR_NAME)).startsWith("René");
    assertThat(reading.values(Field.CREATED_AT)).startsWith(Instant.ofEpochSecond(1404758854));
    assertThat(reading.values(Field.ACCEPTED)).startsWith(null, true);
    assertThat(reading.values(Field.BODY))
        .containsExactly(
            new Body.Html("<p>q</p>"),
            new Body.Markdown("`a < b`"),
            new Body.Markdown("x & y"),
            new Body.Markdown("Why?"));
    assertThat(reading.source().needsSite()).isFalse();
    assertThat(reading.ending()).isEqualTo(Ending.CLOSED);
  }

  static Stream<String> layouts() {
    List<String> lines = LINES.lines().toList();
    String pages =
        "{\"items\":[%s,%s],\"page\":1}@{\"page\":2,\"items\":[%s]}".formatted(lines.toArray());
    return Stream.of(
        Examples.API.file(3),
        Examples.MINIFIED_API.file(3),
        "[" + String.join(",", lines) + "]",
        "[\n" + String.join(",\n", lines) + "\n]\n",
        "{\"data\": [" + String.join(",", lines) + "]}",
        pages.replace("@", "\n"),
        "[" + pages.replace("@", ",") + "]",
        "\n" + LINES.replace("\n", "\r\n \r\n"),
        LINES.replaceAll(":(\\d)", ":\"$1\""),
        "```json\n" + LINES + "```\n");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void anyLayoutGivesTheSamePosts(String file) throws IOException {
    Reading reading = Reading.of(file);

    assertThat(reading.values(Field.PARENT_ID)).containsExactly(null, "1", null);
    assertThat(reading.content()).isEqualTo(Reading.of(LINES).content());
    assertThat(reading.problem()).isNull();
  }

  @Test
  void readsTheBenchmarkCorpus() throws IOException {
    Reading reading =
        Reading.of(
            """
            {"type":"question","questionId":"4","title":"T","tags":["a"],"user":"8","body":"<p>q</p>"}
            {"type":"answer","questionId":"4","answerId":"7","user":"Ann","body":"<p>a</p>"}
            """);

    assertThat(reading.ids()).containsExactly("4", "7");
    assertThat(reading.values(Field.PARENT_ID)).containsExactly(null, "4");
    assertThat(reading.values(Field.AUTHOR_ID)).containsExactly("8", null);
    assertThat(reading.values(Field.AUTHOR_NAME)).containsExactly(null, "Ann");
    assertThat(reading.source().needsSite()).isTrue();
  }

  @Test
  void readsTranscriptsAndSkipsOtherText() throws IOException {
    Reading reading =
        Reading.of(
            """
            {"text":"A recipe.","meta":{"pile_set_name":"Other"}}
            {"text":"Q:\\n\\nWhy?\\n\\nI wonder.\\n\\nA:\\n\\nBecause.\\n\\nA:\\n\\nIt is so.\\n"}
            {"text":"Q: How?\\nI ask.\\nA: Thus.","meta":{"url":"https://superuser.com/questions/9"}}
            """);

    assertThat(reading.skipReasons()).hasSize(1);
    assertThat(reading.values(Field.TITLE)).containsExactly("Why?", null, null, "How?", null);
    String first = reading.ids().get(0);
    assertThat(reading.values(Field.PARENT_ID)).containsExactly(null, first, first, null, "9");
    assertThat(reading.entities().get(3).site()).isEqualTo("superuser.com");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"question\":\"Why?\",\"answer\":\"Because.\"}",
        "{\"id\":1,\"question\":\"Why?\",\"answer\":\"Because.\"}",
        "{\"prompt\":\"Why?\",\"completion\":\"Because.\"}",
        "{\"instruction\":\"Why?\",\"input\":\"\",\"output\":\"Because.\"}",
        "{\"question\":{\"title\":\"Why?\"},\"answer\":{\"body\":\"Because.\"}}",
        "{\"question\":\"Why?\",\"answers\":[\"Because.\"]}",
        "{\"answers\":[{\"text\":\"Because.\"}],\"title\":\"Why?\"}"
      })
  void aHomeMadePairGetsIdsFromItsContent(String line) throws IOException {
    Reading reading = Reading.of(line);

    assertThat(reading.ids())
        .isEqualTo(Reading.of("q,a\nWhy?,Because.\n").ids())
        .allMatch(id -> id.startsWith("text/"));
    assertThat(reading.values(Field.TITLE)).containsExactly("Why?", null);
    assertThat(reading.values(Field.PARENT_ID)).containsExactly(null, reading.ids().get(0));
    assertThat(reading.source().needsSite()).isFalse();
  }

  @Test
  void unknownKeysAreRefusedWithAWayToMapThem() throws IOException {
    String file = "{\"frage\":{\"kopf\":\"T\"},\"antwort\":\"a\"}";

    assertThatThrownBy(() -> Reading.of(file))
        .hasMessageContainingAll("'frage.kopf', 'antwort'", "--map");
    assertThat(Reading.mapped(file, "title=frage.kopf", "answer.body=antwort").values(Field.TYPE))
        .containsExactly("question", "answer");
  }

  static Stream<String> damagedLines() {
    return Stream.of(
        "{\"answer_id\":2,\"body\":\"cut",
        "{\"answer_id\":2,\"body\":",
        "{\"answer_id\":2,\"tags\":[",
        "{\"answer_id\":2 \"body\":\"b\"}",
        "{\"answer_id\":2,\"answer_id\":4,\"body\":\"b\"}",
        "{\"answer_id\":2,\"score\":\"many\",\"body\":\"b\"}",
        "{\"colour\":\"red\"}",
        "not JSON",
        "[".repeat(100_000) + "]".repeat(100_000),
        "{\"a\":".repeat(100_000) + "1" + "}".repeat(100_000),
        "{\"body\":\"" + "x".repeat(3 << 20) + "\"}");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("damagedLines")
  void aDamagedLineIsOneRejectionAndItsNeighboursLoad(String damaged) throws IOException {
    List<String> lines = LINES.lines().toList();
    byte[] file = String.join("\n", lines.get(0), damaged, lines.get(2)).getBytes(UTF_8);
    for (int sliceBytes : List.of(1, Limits.SLICE_BYTES)) {
      Reading reading = Reading.of(file, ReadOptions.DEFAULT, sliceBytes);

      assertThat(reading.ids()).containsExactly("1", "3");
      assertThat(reading.rejected()).extracting(Row::line).containsExactly(2L);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"API", "MINIFIED_API", "JSON_LINES"})
  void aLostQuoteCostsOneRecordWhereverItIs(Examples example) throws IOException {
    for (String quoted : List.of("Why 1?\"", "answer_id\"")) {
      Reading reading = Reading.of(example.file(3).replace(quoted, quoted.replace("\"", "")));

      assertThat(reading.rejected()).hasSize(1);
      assertThat(reading.ids()).hasSize(2).contains("3");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"API", "MINIFIED_API", "JSON_LINES"})
  void aFileThatEndsEarlyLoadsWhatItHasAndSaysSo(Examples example) throws IOException {
    String file = example.file(3);
    Reading reading = Reading.of(file.substring(0, file.indexOf("Why 3")));

    assertThat(reading.ids()).containsExactly("1", "2");
    assertThat(reading.rejected()).hasSize(1);
    assertThat(reading.problem()).contains("cut short");
  }
}

package dev.qastream.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Fields;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  private static final String CLEAN = Examples.CSV.file(3);

  @Test
  void statesOnlyTheColumnsThatTheExportHas() throws IOException {
    Reading reading = Reading.of("Id,OwnerUserId,ParentId,Score,Body\n7,NA,5,3,<p>x</p>\n");

    assertThat(reading.entities().get(0).fields())
        .isEqualTo(
            new Fields()
                .set(Field.TYPE, "answer")
                .set(Field.PARENT_ID, "5")
                .set(Field.SCORE, 3L)
                .set(Field.AUTHOR_ID, null)
                .set(Field.BODY, new Body.Html("<p>x</p>")));
  }

  static Stream<String> spellings() {
    String body = CLEAN.substring(CLEAN.indexOf('\n'));
    return Stream.of(
        "id,post_type_id,parent_id,creation_date,title,body" + body,
        "\"POST ID\", Post Type , Parent,Created,Title,Content" + body,
        "Posts of May,,,,,\n,,,,,\n# exported today\n" + CLEAN,
        "sep=;\r\n" + CLEAN.replaceAll(",(?!</p>)", ";"),
        CLEAN.replaceAll(",(?!</p>)", "\t"),
        CLEAN.replaceAll(",(?!</p>)", ", "),
        CLEAN.replace("\r\n", ",,\r\n\r\n"),
        CLEAN.replaceAll("\r?\n", "\r"),
        CLEAN.replaceAll("\r?\n", "\r\n"),
        CLEAN.replace("\"\"", "\\\""),
        CLEAN.replace("1,,", "1.0,NULL,"),
        "```csv\n" + CLEAN + "```",
        CLEAN.strip());
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void anySpellingGivesTheSamePosts(String file) throws IOException {
    assertThat(Reading.of(file).content()).hasSize(3).isEqualTo(Reading.of(CLEAN).content());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Id,Title,Body,Score,Id,Body,Score\n1,T,q,5,2,a,6",
        "Id,Title,Body,Score,Id.1,Body.1,Score.1\n1,T,q,5,2,a,6",
        "Id,Id,Title,Body,Body,Score,Score\n1,2,T,q,a,5,6",
        "Id,Body,Score,Id,Title,Body,Score\n2,a,6,1,T,q,5",
        "Id,PostTypeId,Title,Body,Score,Id,PostTypeId,Title,Body,Score\n2,2,,a,6,1,1,T,q,5",
        "Id,Title,Body,Score,Id,Reputation,Id,Body,Score\n1,T,q,5,99,1000,2,a,6",
        "QuestionId,Title,QuestionBody,QuestionScore,AnswerId,AnswerBody,AnswerScore\n1,T,q,5,2,a,6",
        "q_id,q_title,q_body,q_score,a_id,a_body,a_score\n1,T,q,5,2,a,6",
        "Id,Title,Question,Score,Answer Id,Answer,Answer Score\n1,T,q,5,2,a,6",
        "QuestionId,Title,QuestionBody,QuestionScore,Id,Body,Score\n1,T,q,5,2,a,6",
        "Id,Title,Body,Score,AcceptedAnswerId,AcceptedAnswer,AnswerScore\n1,T,q,5,2,a,6"
      })
  void aRecordWithAQuestionAndAnAnswerGivesBoth(String file) throws IOException {
    Reading reading = Reading.of(file);

    assertThat(reading.ids()).containsExactly("1", "2");
    assertThat(reading.values(Field.TYPE)).containsExactly("question", "answer");
    assertThat(reading.values(Field.TITLE)).containsExactly("T", null);
    assertThat(reading.values(Field.PARENT_ID)).containsExactly(null, "1");
    assertThat(reading.values(Field.SCORE)).containsExactly(5L, 6L);
    assertThat(reading.values(Field.BODY))
        .containsExactly(new Body.Markdown("q"), new Body.Markdown("a"));
  }

  @Test
  void anOuterJoinWithoutAnAnswerGivesTheQuestion() throws IOException {
    assertThat(Reading.of("Id,Title,Body,Id,Body\n1,T,q,,\n").rows()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Id,Title,CreationDate,Body,Id,Reputation,CreationDate,DisplayName,Views\n"
            + "1,T,2020-01-01,b,7,10,2010-01-01,Ann,55",
        "Id,Reputation,CreationDate,DisplayName,Views,Id,Title,CreationDate,Body\n"
            + "7,10,2010-01-01,Ann,55,1,T,2020-01-01,b",
        "Views,DisplayName,CreationDate,Reputation,Id,Body,CreationDate,Title,Id\n"
            + "55,Ann,2010-01-01,10,7,b,2020-01-01,T,1"
      })
  void aJoinWithUsersGivesTheAuthorsNameAndNothingElse(String file) throws IOException {
    Reading reading = Reading.of(file);

    assertThat(reading.ids()).containsExactly("1");
    assertThat(reading.values(Field.CREATED_AT))
        .containsExactly(Instant.parse("2020-01-01T00:00:00Z"));
    assertThat(reading.values(Field.AUTHOR_NAME)).containsExactly("Ann");
    assertThat(reading.values(Field.VIEW_COUNT)).containsOnlyNulls();
  }

  @Test
  void aFileOfTagsGivesOneRowAQuestion() throws IOException {
    Reading reading = Reading.of("Id,Tag\n80,flex\n80,null\n90,svn\n");

    assertThat(reading.values(Field.TAGS)).containsExactly(List.of("flex", "null"), List.of("svn"));
    assertThat(reading.entities().get(0).fields().stated()).containsOnly(Field.TYPE, Field.TAGS);
    assertThatThrownBy(() -> Reading.of("Id,Tag\n80,a\n90,a\n80,b\n"))
        .hasMessageContainingAll("line 4", "sort the file by id");
  }

  @Test
  void readsOtherTablesToo() throws IOException {
    assertThat(Reading.of("id,post_id,text,score\n1,5,Hi,0").source().table())
        .isEqualTo(Table.COMMENTS);
    assertThat(Reading.of("Id,Reputation,DisplayName\n1,5,Ann").source().table())
        .isEqualTo(Table.USERS);
  }

  @Test
  void aLinkGivesTheSiteAndTheId() throws IOException {
    Reading reading = Reading.of("Url,Title,Body\nhttps://superuser.com/questions/12/a-title,T,b");

    assertThat(reading.entities().get(0))
        .returns("superuser.com", Row.Entity::site)
        .returns("12", Row.Entity::id);
    assertThat(reading.source().needsSite()).isFalse();
  }

  @Test
  void unknownColumnsAreRefusedWithAWayToMapThem() throws IOException {
    String file = "Nr,Kopf,Inhalt\n1,T,<p>b</p>\n";

    assertThatThrownBy(() -> Reading.of(file))
        .hasMessageContainingAll("'Nr', 'Kopf', 'Inhalt'", "--map");
    assertThatThrownBy(() -> Reading.of("Id,Title,Inhalt\n1,T,b\n")).hasMessageContaining("--map");
    assertThatThrownBy(() -> Reading.mapped(file, "body=Text"))
        .hasMessageContaining("'Text', which is not there");
    assertThatThrownBy(() -> Reading.mapped(file, "bdy=Inhalt"))
        .hasMessageContaining("no field 'bdy'");
    assertThat(Reading.mapped(file, "id=nr", "title=Kopf", "body=#3").content())
        .isEqualTo(Reading.of("Id,Title,Body\n1,T,<p>b</p>").content());
  }

  @Test
  void aTypeThatNothingTellsIsAskedFor() throws IOException {
    String file = "Id,Body\n1,b\n";

    assertThatThrownBy(() -> Reading.of(file)).hasMessageContaining("--map type=answer");
    assertThat(Reading.mapped(file, "type=answer").values(Field.TYPE)).containsExactly("answer");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2019-01-28 12:16:53",
        "2019-01-28T12:16:53Z",
        "2019-01-28 12:16:53.000000 UTC",
        "2019-01-28T17:46:53+05:30",
        "2019/01/28 12:16:53",
        "1/28/2019 12:16:53",
        "28/01/19 12:16:53 PM",
        "28.01.2019 12:16:53",
        "28 Jan 2019 12:16:53",
        "Mon, 28 Jan 2019 12:16:53 GMT",
        "January 28, 2019 12:16:53",
        "1548677813",
        "1548677813000",
        "43493.5117245370"
      })
  void readsDatesInTheirUsualForms(String date) throws IOException {
    assertThat(Reading.of("Id,Title,CreationDate\n1,T,\"" + date + "\"").values(Field.CREATED_AT))
        .containsExactly(Instant.parse("2019-01-28T12:16:53Z"));
  }

  @Test
  void dayAndMonthAreToldByTheFileOrTheUserAndNeverGuessed() throws IOException {
    String file = "Id,Title,CreationDate\n1,T,01/02/2020\n";
    Instant february = Instant.parse("2020-02-01T00:00:00Z");
    ReadOptions dayFirst = ReadOptions.parse(List.of(), "dmy", null);

    assertThatThrownBy(() -> Reading.of(file))
        .hasMessageContainingAll("'01/02/2020' on line 2", "--date-order");
    assertThatThrownBy(() -> Reading.of(file + "2,T,13/01/2020\n3,T,01/13/2020\n"))
        .hasMessageContaining("has both");
    assertThat(Reading.of(file + "2,T,13/01/2020\n").values(Field.CREATED_AT)).startsWith(february);
    assertThat(Reading.of(file + "2,T,01/13/2020\n").values(Field.CREATED_AT))
        .startsWith(Instant.parse("2020-01-02T00:00:00Z"));
    assertThat(Reading.of(file.getBytes(UTF_8), dayFirst, 100).values(Field.CREATED_AT))
        .containsExactly(february);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234|1234",
        "1.234|1234",
        "1 234 567|1234567",
        "1,234.0|1234",
        "12.0|12",
        "−3|-3",
        "(3)|-3",
        "2.70E+02|270"
      })
  void readsNumbersAsSpreadsheetsWriteThem(String text, long number) throws IOException {
    assertThat(Reading.of("Id,Title,Score\n1,T,\"" + text + "\"").values(Field.SCORE))
        .containsExactly(number);
  }

  static Stream<String> damagedRecords() {
    return Stream.of(
        "2,2,1,2020-01-02,,\"<p>no end\n\nto this</p>\n",
        "2,2,1,2020-01-02,,<p>alas, no\nbeginning</p>\"\n",
        "2,2,1,2020-01-02,,\"<p>a \"stray\" quote</p>\"\n",
        "2,2,1,2020-01-02\n",
        "2,2,1,2020-01-02,,body,more\n",
        "2,2,1,yesterday,,body\n",
        ",2,1,2020-01-02,,body\n",
        "2.5,2,1,2020-01-02,,body\n",
        "5.78E+07,2,1,2020-01-02,,body\n",
        "2,2,1,2020-01-02,,\"" + "a long line\n".repeat(300_000) + "\"\n");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("damagedRecords")
  void aDamagedRecordIsOneRejectionAndItsNeighboursLoad(String damaged) throws IOException {
    String file = CLEAN.replaceFirst("(?s)2,2,1,.*?\r\n", damaged);
    for (int sliceBytes : List.of(1, Limits.SLICE_BYTES)) {
      Reading reading = Reading.of(file.getBytes(UTF_8), ReadOptions.DEFAULT, sliceBytes);

      assertThat(reading.ids()).containsExactly("1", "3");
      assertThat(reading.rejected()).extracting(Row::line).containsExactly(5L);
    }
  }

  @Test
  void filesJoinedEndToEndSkipTheRepeatedHeader() throws IOException {
    assertThat(Reading.of(CLEAN + "\ufeff" + CLEAN).skipReasons())
        .containsExactly("repeated header");
  }
}

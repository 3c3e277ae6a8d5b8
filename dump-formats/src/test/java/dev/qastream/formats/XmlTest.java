package dev.qastream.formats;

import static dev.qastream.formats.Examples.HEAD;
import static dev.qastream.formats.Examples.row;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Fields;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTest {
  private static final String CLEAN = Examples.XML.file(3);

  @Test
  void readsAQuestionAndItsAnswer() throws IOException {
    Reading reading = Reading.of("\ufeff" + CLEAN);

    assertThat(reading.entities().get(0).fields())
        .isEqualTo(
            new Fields()
                .set(Field.TYPE, "question")
                .set(Field.TITLE, "Why 1?")
                .set(Field.TAGS, List.of("a", "b"))
                .set(Field.BODY, new Body.Html("<p>Café \"1\" €</p>\n"))
                .set(Field.SCORE, 1L)
                .set(Field.CREATED_AT, Instant.parse("2020-01-02T03:04:05.678Z"))
                .set(Field.LICENSE, "CC BY-SA 4.0")
                .set(Field.VIEW_COUNT, null)
                .set(Field.ANSWER_COUNT, null)
                .set(Field.ACCEPTED_ANSWER_ID, null)
                .set(Field.CLOSED_AT, null)
                .set(Field.LAST_ACTIVITY_AT, null)
                .set(Field.AUTHOR_ID, null)
                .set(Field.AUTHOR_NAME, null));
    assertThat(reading.values(Field.PARENT_ID)).containsExactly(null, "1", null);
    assertThat(reading.rows()).extracting(Row::line).containsExactly(3L, 4L, 5L);
    assertThat(reading.ending()).isEqualTo(Ending.CLOSED);
    assertThat(reading.source().needsSite()).isTrue();
  }

  static Stream<String> layouts() {
    String rows = row(1) + row(2) + row(3);
    return Stream.of(
        rows,
        rows + "</posts>",
        "<data>" + rows + "</data>",
        "<dump version='1'><posts>" + rows + "</posts></dump>",
        CLEAN.replace("\r\n", ""),
        CLEAN.replace("\r\n", "\r"),
        CLEAN.replace("\" ", "\"\n\t"),
        CLEAN.replace('"', '\''),
        CLEAN.replace("=\"", " = \""),
        CLEAN.replace(" />", "></row>"),
        CLEAN.replace("&gt;", ">"),
        CLEAN.replace("&lt;", "&#60;"),
        CLEAN.replace("<row", "<post"),
        CLEAN.replace("<row", "<se:row xmlns:se=\"urn:se\" Added=\"x\""),
        CLEAN.replace("PostTypeId", "posttypeid").replace("Body", "body").replace(" Id", " id"),
        CLEAN.replace("&lt;a&gt;&lt;b&gt;", "|a|b|"),
        CLEAN.replaceFirst("&lt;a&gt;&lt;b&gt;", "a|b"),
        CLEAN.replace("<posts>", "<!--\n  Licence\n" + row(9) + "-->\n<?pi x?>\n<posts>"),
        CLEAN.replace("<posts>", "<!DOCTYPE posts [<!ELEMENT posts ANY><!-- it's > -->]><posts>"),
        CLEAN.replace(row(2), row(2) + "<!-- " + row(9) + " -->"),
        CLEAN.replaceAll("Body=\"(.*?)\" />", "><Body>$1</Body></row>"),
        CLEAN.replaceAll("Score=\"(.)\" (.*) />", "$2><field name=\"Score\">$1</field></row>"),
        CLEAN.replaceAll(
            "Body=.*&quot;(\\d).* />", "><Body><![CDATA[<p>Café \"$1\" €</p>\n]]></Body></row>"),
        HEAD + row(1) + "</posts>\ufeff" + HEAD + row(2) + row(3) + "</posts>");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void anyLayoutGivesTheSamePosts(String file) throws IOException {
    Reading reading = Reading.of(file);

    assertThat(reading.content()).isEqualTo(Reading.of(CLEAN).content());
    assertThat(reading.problem()).isNull();
  }

  @Test
  void tellsEachTableFromItsRows() throws IOException {
    Reading comments = Reading.of("<x><row Id='1' PostId='5' Text='Hi' UserId='2'/></x>");
    Reading users = Reading.of("<x><row Id='2' Reputation='9' DisplayName='Ann' Age='3'/></x>");
    Reading links =
        Reading.of(
            "<row Id='1' PostId='5' RelatedPostId='6' LinkTypeId='3'/>"
                + "<row Id='2' PostId='5' RelatedPostId='7' LinkTypeId='1'/>");

    assertThat(comments.source().table()).isEqualTo(Table.COMMENTS);
    assertThat(comments.values(Field.PARENT_ID)).containsExactly("5");
    assertThat(comments.values(Field.BODY)).containsExactly(new Body.Markdown("Hi"));
    assertThat(users.entities().get(0).fields())
        .isEqualTo(new Fields().set(Field.AUTHOR_NAME, "Ann").set(Field.REPUTATION, 9L));
    assertThat(links.values(Field.DUPLICATE_OF)).containsExactly("6");
    assertThat(links.skipReasons()).containsExactly("not a duplicate link");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<x><row Id='1' PostId='1' VoteTypeId='2'/></x>",
        "<x><row Id='1' UserId='1' Name='Teacher' Date='2014-01-21T20:26:05.383'/></x>",
        "<x><row Id='1' PostHistoryTypeId='2' PostId='1' UserId='1' Text='t'/></x>",
        "<x><row Id='1' TagName='java' Count='4'/></x>",
        "<votes></votes>",
        " \n"
      })
  void passesOverOtherTables(String file) throws IOException {
    assertThat(Reading.all(Reading.open(file.getBytes(UTF_8), "Posts.xml", ReadOptions.DEFAULT)))
        .isEmpty();
  }

  @Test
  void skipsOtherPostTypesAndTheInventedPosts() throws IOException {
    Reading reading =
        Reading.of(
            "<row Id='1' PostTypeId='5' Body=''/>"
                + "<row Id='1000000001' PostTypeId='1' OwnerUserId='-1' Title='t' Body='b'/>"
                + "<row Id='1000000010' PostTypeId='2' OwnerUserId='-1' Body='b'/>");

    assertThat(reading.skipReasons())
        .containsExactly("other post type", "invented post", "invented post");
  }

  @Test
  void readsWhatDumpsHaveBeenReportedToHold() throws IOException {
    Reading reading =
        Reading.of(
            "<row Id='1' PostTypeId='1' Title='a\u0001b&#x7;c' Body='x&#x0E;\u2028&#xD83D;&#xDE00;'/>\n"
                + "<row Id='2' PostTypeId='2' DeletionDate='2024-01-01T00:00:00.000'/>");

    assertThat(reading.values(Field.TITLE)).containsExactly("a b c", null);
    assertThat(reading.values(Field.BODY)).containsExactly(new Body.Html("x\u000e\u2028😀"), null);
    assertThat(reading.entities()).extracting(Row.Entity::deleted).containsExactly(false, true);
    assertThat(reading.rows()).extracting(Row::line).containsExactly(1L, 2L);
  }

  @Test
  void theLicenceFollowsTheLastRevisionUnlessStated() throws IOException {
    String row = "<row Id='1' PostTypeId='2' CreationDate='2011-04-07T23:59:59.999' %s/>";
    Reading reading =
        Reading.of(
            row.formatted("")
                + row.formatted("LastEditDate='2011-04-08T00:00:00.000'")
                + row.formatted("LastEditDate='2018-05-02T00:00:00.000'")
                + row.formatted("ContentLicense='CC0'"));

    assertThat(reading.values(Field.LICENSE))
        .containsExactly("CC BY-SA 2.5", "CC BY-SA 3.0", "CC BY-SA 4.0", "CC0");
  }

  @Test
  void aDumpIsAsOfItsLatestPlausibleDate() throws IOException {
    String later = row(2).replace("Score", "LastEditDate=\"2021-06-01T00:00:00.000\" Score");

    assertThat(Reading.of(row(1) + later + row(3).replace("2020", "2920")).source().asOf())
        .isEqualTo("2021-06-01T00:00:00Z");
  }

  static Stream<String> damagedRows() {
    return Stream.of(
        row(2).substring(0, 70) + "\r\n",
        row(2).substring(0, 110),
        row(2).replace(" />", ">"),
        row(2).replace(" />", ""),
        row(2).replace("Score=\"2\"", "Score=2"),
        row(2).replace("Score=\"2\"", "Score=\"two\""),
        row(2).replace("Id=\"2\" P", "P"),
        row(2).replace("2020-01-02", "2020-13-02"),
        row(2).replace("&quot;", "&"),
        row(2).replace("&lt;", "<"),
        row(2).replace(" />\r\n", row(8).substring(row(8).indexOf(" Score"))),
        row(2).substring(40),
        "\0".repeat(500) + "\r\n",
        "<!-- never closed\r\n",
        "<row Id='2'>" + "<a>".repeat(100_000) + "</a>".repeat(100_000) + "</row>\n",
        "<row>".repeat(100_000) + "\n",
        "<row>".repeat(500_000) + "</row>".repeat(500_000),
        "<a>".repeat(100_000) + "</a>".repeat(100_000),
        row(2).replace("Café", "x".repeat(3 << 20)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("damagedRows")
  void aDamagedRowIsOneRejectionAndItsNeighboursLoad(String damaged) throws IOException {
    for (int sliceBytes : List.of(1, Limits.SLICE_BYTES)) {
      byte[] file = (HEAD + row(1) + damaged + row(3) + "</posts>").getBytes(UTF_8);
      Reading reading = Reading.of(file, ReadOptions.DEFAULT, sliceBytes);

      assertThat(reading.ids()).containsExactly("1", "3");
      assertThat(reading.rejected()).extracting(Row::line).containsExactly(4L);
      assertThat(reading.ending()).isEqualTo(Ending.CLOSED);
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("damagedRows")
  void theFirstOrLastRowMayBeTheDamagedOne(String damaged) throws IOException {
    Reading first = Reading.of(HEAD + damaged + row(3) + "</posts>");
    Reading last = Reading.of(HEAD + row(1) + damaged + "</posts>");

    assertThat(List.of(first.ids(), last.ids())).containsExactly(List.of("3"), List.of("1"));
    assertThat(List.of(first, last)).allSatisfy(r -> assertThat(r.rejected()).hasSize(1));
  }

  @Test
  void aFileThatEndsEarlySaysSo() throws IOException {
    Reading betweenRows = Reading.of(HEAD + row(1));
    Reading insideARow = Reading.of(HEAD + row(1) + row(2).substring(0, 50));

    assertThat(betweenRows.ending()).isEqualTo(Ending.CUT_SHORT);
    assertThat(betweenRows.rejected()).isEmpty();
    assertThat(insideARow.problem()).contains("cut short", "line 4");
    assertThat(insideARow.rejected()).hasSize(1);
  }

  @Test
  void entitiesOfADtdAreNeverResolved(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden words");
    Reading reading =
        Reading.of(
            "<!DOCTYPE posts SYSTEM 'absent.dtd' [<!ENTITY in 'inner'><!ENTITY out SYSTEM '"
                + secret.toUri()
                + "'>]><posts>"
                + row(1).replace("Café", "&out;")
                + row(2).replace("Café", "&in;")
                + row(3)
                + "</posts>");

    assertThat(reading.ids()).containsExactly("3");
    assertThat(reading.rejected()).hasSize(2).allMatch(r -> r.reason().contains("never resolved"));
    assertThat(reading.rows().toString()).doesNotContain("hidden words");
  }

  @Test
  void otherXmlIsRefusedWithWhatWasFound() {
    assertThatThrownBy(() -> Reading.of("<?xml version='1.0'?><shop><item sku='1'/></shop>"))
        .isInstanceOf(UnreadableException.class)
        .hasMessageContainingAll("input: ", "'sku'");
  }
}

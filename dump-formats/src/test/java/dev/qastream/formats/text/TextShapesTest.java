package dev.qastream.formats.text;

import static dev.qastream.formats.text.Texts.body;
import static dev.qastream.formats.text.Texts.outline;
import static dev.qastream.formats.text.Texts.posts;
import static dev.qastream.formats.text.Texts.sample;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.formats.Slice;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Row;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextShapesTest {
  private static final String PAGE = sample("page.txt");

  @Test
  void pageGivesThreadsWhoseAnswersKnowTheirQuestion() {
    List<Row.Entity> posts = posts(PAGE);

    assertThat(outline(posts)).isEqualTo("Q1 A10 Q17 A24 Q32 A38");
    for (int i = 0; i < posts.size(); i += 2) {
      assertThat(posts.get(i + 1).fields().get(Field.PARENT_ID)).isEqualTo(posts.get(i).id());
    }
  }

  @Test
  void onlyThePagesOwnTitleLosesItsSuffixToATag() {
    List<Row.Entity> posts = posts(PAGE.replace("file with Python?", "file - python"));

    assertThat(posts.get(0).fields().get(Field.TITLE, String.class)).endsWith("a restart?");
    assertThat(posts.get(0).fields().get(Field.TAGS)).isEqualTo(List.of("apache-kafka"));
    assertThat(posts.get(2).fields().get(Field.TITLE, String.class)).endsWith("file - python");
    assertThat(posts.get(2).fields().states(Field.TAGS)).isFalse();
  }

  @Test
  void blankLinesSeparateThePagesOwnAnswers() {
    String text = "Sort a list - python\n\nHow do I sort it?\n\nUse sorted.\n\nOr call sort\n";

    assertThat(outline(posts(text))).isEqualTo("Q1 A5 A7");
  }

  @Test
  void pagesMayFollowEachOtherWithOrWithoutABlankLine() {
    assertThat(outline(posts(PAGE + PAGE))).endsWith("A38 Q41 A50 Q57 A64 Q72 A78");
    assertThat(outline(posts(PAGE + "\n" + PAGE))).endsWith("A38 Q42 A51 Q58 A65 Q73 A79");
  }

  @Test
  void longStreamAfterAPageIsNotTakenForAnswersToItsLastQuestion() {
    List<Row.Entity> posts = posts(PAGE + sample("answers.txt").repeat(70));

    assertThat(posts.stream().filter(Texts::isQuestion)).hasSize(3);
    assertThat(posts.subList(5, posts.size()))
        .hasSizeGreaterThan(300)
        .noneMatch(post -> post.fields().states(Field.PARENT_ID));
  }

  @Test
  void chunkThatBeginsInsideAPageKeepsItsFirstLines() {
    List<Row.Entity> posts = posts(PAGE.substring(PAGE.indexOf("Offsets are")));

    assertThat(outline(posts)).isEqualTo("A1 Q8 A15 Q23 A29");
    assertThat(posts.get(0).fields().states(Field.PARENT_ID)).isFalse();
  }

  @Test
  void streamGivesAnswersWithoutQuestions() {
    List<Row.Entity> posts = posts(sample("answers.txt"));

    assertThat(outline(posts)).isEqualTo("A1 A6 A10 A14 A19 A25");
    assertThat(posts).noneMatch(post -> post.fields().states(Field.PARENT_ID));
  }

  @Test
  void answerKeepsItsIdInAnotherChunkAndWithOtherLineEnds() {
    String stream = sample("answers.txt");
    String other = stream.substring(stream.indexOf("Try this")).replace("_x000D_", "");

    assertThat(posts(stream).stream().skip(1).map(Row.Entity::id))
        .isEqualTo(posts(other.replace("\n", "\r\n")).stream().map(Row.Entity::id).toList());
  }

  @Test
  void transcriptGivesThreads() {
    List<Row.Entity> posts = posts(sample("transcript.txt"));

    assertThat(outline(posts)).isEqualTo("Q1 A13 A21 Q27 A33");
    assertThat(posts.get(0).fields().get(Field.TITLE, String.class)).startsWith("How do I loop");
    assertThat(body(posts.get(0))).startsWith("My script").contains("do\n    wc -l $f\ndone");
    assertThat(posts.get(2).fields().get(Field.PARENT_ID)).isEqualTo(posts.get(0).id());
  }

  @Test
  void markersMayShareTheirLineUnlessTheOthersStandAlone() {
    List<Row.Entity> inline = posts("Q: What is a monad?\nI keep hearing it.\nA: A pattern.\n");
    List<Row.Entity> spaced = posts("Q:\nWhich drive?\nA: is the floppy\nA:\nThe first.\nA:\nC.\n");

    assertThat(inline.stream().map(Texts::body))
        .containsExactly("I keep hearing it.", "A pattern.");
    assertThat(outline(spaced)).isEqualTo("Q1 A4 A6");
  }

  @Test
  void titleThatRunsIntoTheBodyEndsWithItsSentence() {
    String rest = "It fails every time. ".repeat(12).strip();
    Row.Entity question = posts("Q: Why does my build fail? " + rest + "\nA: Memory.\n").get(0);

    assertThat(question.fields().get(Field.TITLE)).isEqualTo("Why does my build fail?");
    assertThat(body(question)).isEqualTo(rest);
  }

  @Test
  void transcriptInAFieldCountsItsEmptyPosts() {
    List<Row> rows = new ArrayList<>();

    PlainText.transcript("Q:\n\nWhy?\n\nA:\n\nA:\n\nBecause.", 7, 7, rows::add);

    assertThat(rows).hasSize(3).allMatch(row -> row.line() == 7);
    assertThat(rows.get(1)).isEqualTo(new Row.Skipped("empty post", 7));
  }

  @Test
  void sliceThatDoesNotMatchItsContextIsRejectedWhole() {
    List<Row> rows = new ArrayList<>();

    Texts.FORMAT.parse(new Slice("text", " L99", 3, new byte[] {'h', 'i'}, null), rows::add);

    String reason = "the chunk's list of posts is damaged: it lists 99 bytes of 2";
    assertThat(rows).containsExactly(new Row.Rejected(reason, "hi", 3));
  }
}

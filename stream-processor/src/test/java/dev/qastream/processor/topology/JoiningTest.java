package dev.qastream.processor.topology;

import static dev.qastream.processor.topology.Driver.TOPICS;
import static dev.qastream.processor.topology.Dump.SITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.schemas.Block;
import dev.qastream.schemas.BlockKind;
import dev.qastream.schemas.Change;
import dev.qastream.schemas.Comment;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.User;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JoiningTest {
  private Driver driver;

  @BeforeEach
  void start(@TempDir Path folder) {
    driver = new Driver(folder, true);
  }

  @AfterEach
  void stop() {
    driver.close();
  }

  @Test
  void anAnswerInItsQuestionsChunkGetsOneEventWithTitleTagsAndFlag() {
    driver.load(
        new Dump("2020-01-01")
            .answer(2, 1, "OwnerUserId=\"7\" ContentLicense=\"CC BY-SA 4.0\"")
            .question(1, "Why?", "AcceptedAnswerId=\"2\"")
            .answer(3, 1, ""));

    assertThat(driver.postNews()).hasSize(3);
    Post answer = driver.post(2);
    assertThat(answer.getQuestionId()).isEqualTo(SITE + "/1");
    assertThat(answer.getTitle()).isEqualTo("Why?");
    assertThat(answer.getTags()).containsExactly("tea");
    assertThat(answer.getAccepted()).isTrue();
    assertThat(answer.getUrl()).isEqualTo("https://" + SITE + "/a/2");
    assertThat(answer.getAuthorId()).isEqualTo(SITE + "/7");
    assertThat(answer.getLicense()).isEqualTo("CC BY-SA 4.0");
    assertThat(answer.getBlocks()).containsExactly(new Block(BlockKind.prose, "Answer 2", null));
    assertThat(driver.post(3).getAccepted()).isFalse();
  }

  @Test
  void anAnswerIsPublishedWithoutItsQuestionAndAgainWhenThatComes() {
    driver.load(new Dump("2020-01-01").answer(2, 1, ""));
    assertThat(driver.post(2).getTitle()).isNull();
    assertThat(driver.post(2).getAccepted()).isNull();
    assertThat(driver.pairs()).isEmpty();

    driver.load(new Dump("2020-01-01").question(1, "Why?", ""));
    assertThat(driver.post(2).getChange()).isEqualTo(Change.updated);
    assertThat(driver.post(2).getChangedFields()).contains("title", "tags", "accepted");
  }

  @Test
  void postOneOfTwoSitesIsTwoPosts() {
    driver.load(new Dump("2020-01-01").question(1, "Here", ""));
    driver.load(new Dump("2020-01-01").site("other.example").question(1, "There", ""));
    assertThat(driver.posts()).containsOnlyKeys(SITE + "/1", "other.example/1");
  }

  @Test
  void theAcceptedFlagMovesAndOtherAnswersStayQuiet() {
    Dump answers = new Dump("2020-01-01").answer(2, 1, "").answer(3, 1, "").answer(4, 1, "");
    driver.load(answers.question(1, "Why?", "AcceptedAnswerId=\"2\""));
    driver.load(new Dump("2021-01-01").question(1, "Why?", "AcceptedAnswerId=\"3\""));

    assertThat(driver.postNews()).hasSize(3);
    assertThat(driver.post(2).getAccepted()).isFalse();
    assertThat(driver.post(3).getAccepted()).isTrue();
    assertThat(driver.post(3).getChangedFields()).containsExactly("accepted");
  }

  @Test
  void aMovedAnswerFollowsItsNewQuestionOnly() {
    driver.load(
        new Dump("2020-01-01").question(1, "Old", "").question(5, "New", "").answer(2, 1, ""));
    driver.load(new Dump("2021-01-01").answer(2, 5, ""));
    assertThat(driver.post(2).getChangedFields()).containsExactly("questionId", "title");
    assertThat(driver.post(2).getHtml()).isEqualTo("<p>Answer 2</p>");
    assertThat(driver.pairs()).containsOnlyKeys(SITE + "/5");

    driver.load(new Dump("2022-01-01").question(1, "Retitled", ""));
    assertThat(driver.postNews()).hasSize(1);
    assertThat(driver.post(2).getTitle()).isEqualTo("New");
  }

  @Test
  void aQuestionThatBecomesAnAnswerLeavesTheQuestions() {
    driver.load(new Dump("2020-01-01").question(1, "Why?", "").question(2, "Me too", ""));
    driver.load(new Dump("2021-01-01").answer(2, 1, ""));

    assertThat(driver.latest(TOPICS.questions(), driver.serdes.posts))
        .containsOnlyKeys(SITE + "/1");
    assertThat(driver.post(2).getTitle()).isEqualTo("Why?");
  }

  @Test
  void duplicateLinksJoinWhicheverComesFirst() {
    String link = "Id=\"%d\" PostId=\"1\" RelatedPostId=\"%d\" LinkTypeId=\"%d\"";
    driver.load(new Dump("2020-01-01").row(link.formatted(1, 8, 3)).row(link.formatted(2, 6, 1)));
    driver.load(new Dump("2020-01-01").question(1, "Why?", ""));
    assertThat(driver.post(1).getDuplicateOf()).containsExactly(SITE + "/8");

    driver.load(new Dump("2021-01-01").row(link.formatted(3, 7, 3)));
    assertThat(driver.post(1).getDuplicateOf()).containsExactly(SITE + "/7", SITE + "/8");
    assertThat(driver.post(1).getChangedFields()).containsExactly("duplicateOf");
  }

  @Test
  void commentsAndUsersArePublished() {
    driver.load(new Dump("2020-01-01").row("Id=\"4\" PostId=\"1\" Text=\"Thanks\" Score=\"2\""));
    driver.load(new Dump("2020-01-01").row("Id=\"4\" Reputation=\"9\" DisplayName=\"kettle\""));

    Comment comment = driver.latest(TOPICS.comments(), driver.serdes.comments).get(SITE + "/4");
    assertThat(comment.getPostId()).isEqualTo(SITE + "/1");
    assertThat(comment.getText()).isEqualTo("Thanks");
    User user = driver.latest(TOPICS.users(), driver.serdes.users).get(SITE + "/4");
    assertThat(user.getDisplayName()).isEqualTo("kettle");
  }

  @Test
  void bytesStayLinearInALongThread() {
    String body = "Body=\"" + "word ".repeat(1000) + "\"";
    Dump dump = new Dump("2020-01-01").question(1, "Why?", "");
    for (int id = 2; id < 202; id++) {
      dump.answer(id, 1, body + " Score=\"" + id + "\"");
    }
    driver.send(dump, dump.chunks(1));

    long bytes =
        driver.news(TOPICS.questions(), TOPICS.answers(), TOPICS.pairs()).stream()
            .mapToLong(record -> record.value().length)
            .sum();
    assertThat(bytes).isLessThan(4L * 200 * body.length());
  }
}

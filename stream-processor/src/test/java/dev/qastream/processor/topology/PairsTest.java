package dev.qastream.processor.topology;

import static dev.qastream.processor.topology.Driver.TOPICS;
import static dev.qastream.processor.topology.Dump.SITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.schemas.Pair;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PairsTest {
  private Driver driver;

  @BeforeEach
  void start(@TempDir Path folder) {
    driver = new Driver(folder, true);
  }

  @AfterEach
  void stop() {
    driver.close();
  }

  private static Dump thread() {
    return new Dump("2020-01-01")
        .question(1, "Why?", "")
        .answer(2, 1, "Score=\"1\"")
        .answer(3, 1, "Score=\"5\" OwnerUserId=\"7\" ContentLicense=\"CC BY-SA 4.0\"");
  }

  private Pair pair() {
    return driver.pairs().get(SITE + "/1");
  }

  @Test
  void theHighestScoreWinsAndCarriesItsAttribution() {
    driver.load(thread());

    assertThat(driver.news(TOPICS.pairs())).hasSize(1);
    assertThat(pair().getTitle()).isEqualTo("Why?");
    assertThat(pair().getAnswer().getUrl()).isEqualTo("https://" + SITE + "/a/3");
    assertThat(pair().getAnswer().getAuthorId()).isEqualTo(SITE + "/7");
    assertThat(pair().getAnswer().getLicense()).isEqualTo("CC BY-SA 4.0");
  }

  @Test
  void theAcceptedAnswerBeatsAHigherScore() {
    driver.load(thread());
    driver.load(new Dump("2021-01-01").question(1, "Why?", "AcceptedAnswerId=\"2\""));

    assertThat(pair().getAnswer().getId()).isEqualTo(SITE + "/2");
    assertThat(pair().getAccepted()).isTrue();
  }

  @Test
  void countsThatLeaveTheChoiceAloneEmitNothing() {
    driver.load(thread());
    driver.load(
        new Dump("2021-01-01").question(1, "Why?", "ViewCount=\"9\"").answer(2, 1, "Score=\"4\""));

    assertThat(driver.postNews()).hasSize(2);
    assertThat(driver.news(TOPICS.pairs())).isEmpty();
  }

  @Test
  void aBestAnswerThatLosesVotesGivesWay() {
    driver.load(thread());
    driver.load(new Dump("2021-01-01").answer(3, 1, "Score=\"0\""));
    assertThat(pair().getAnswer().getId()).isEqualTo(SITE + "/2");
  }

  @Test
  void anEditedQuestionGivesANewPair() {
    driver.load(thread());
    driver.load(new Dump("2021-01-01").question(1, "Why?", "Body=\"Edited\""));
    assertThat(pair().getQuestion().getBlocks().get(0).getText()).isEqualTo("Edited");
  }

  @Test
  void aPairEndsWithItsLastAnswer() {
    String deleted = "DeletionDate=\"2020-06-01T00:00:00.000\"";
    driver.load(thread());
    driver.load(new Dump("2021-01-01").answer(3, 1, deleted));
    assertThat(pair().getAnswer().getId()).isEqualTo(SITE + "/2");

    driver.load(new Dump("2021-01-01").answer(2, 1, deleted));
    assertThat(driver.pairs()).isEmpty();
  }

  @Test
  void theSettingTurnsPairsOff(@TempDir Path folder) {
    try (var without = new Driver(folder, false)) {
      without.load(thread());
      assertThat(without.posts()).hasSize(3);
      assertThat(without.pairs()).isEmpty();
    }
  }
}

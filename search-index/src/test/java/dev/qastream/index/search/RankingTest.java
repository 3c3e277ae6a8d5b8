package dev.qastream.index.search;

import static dev.qastream.index.Posts.answer;
import static dev.qastream.index.Posts.loose;
import static dev.qastream.index.Posts.prose;
import static dev.qastream.index.Posts.question;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.index.TestIndex;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class RankingTest {
  private static final TestIndex INDEX =
      TestIndex.of(
          question(1, "Parse a date", prose("I need to parse a date.")).setScore(0),
          question(2, "Other things", prose("Many words on other things, and once a date."))
              .setScore(5000),
          answer(3, 1, prose("Try strptime.")).setScore(4).setAccepted(false),
          answer(4, 1, prose("Try strptime.")).setScore(4).setAccepted(true),
          answer(5, 1, prose("Try strptime.")).setScore(-1).setAccepted(false),
          answer(6, 1, prose("Try strptime.")).setScore(2).setAccepted(false),
          answer(7, 1, prose("Try strptime.")).setScore(1).setAccepted(false),
          loose(8, prose("Reverse the list.")).setInferredTags(List.of("ruby")),
          loose(9, prose("Reverse the list.")).setInferredTags(List.of("python")));

  @AfterAll
  static void deleteIndex() {
    INDEX.close();
  }

  @Test
  void theTextCountsMoreThanTheScore() {
    assertThat(INDEX.find("date")).containsExactly(1, 2);
  }

  @Test
  void acceptanceAndScoreOrderEqualTexts() {
    assertThat(INDEX.find("strptime is:answer")).containsExactly(4, 3, 6, 7, 5);
  }

  @Test
  void aThreadIsOneResultUnlessAnswersAreAskedFor() {
    assertThat(INDEX.find("strptime")).containsExactly(4);
    assertThat(INDEX.search("strptime").total()).isEqualTo(1);
  }

  @Test
  void notEveryWordNeedMatchButFillersAloneDoNot() {
    assertThat(INDEX.find("how to use the strptime function")).containsExactly(4);
  }

  @Test
  void aWordThatNamesATagFavoursIt() {
    assertThat(INDEX.find("python reverse list")).containsExactly(9, 8);
    assertThat(INDEX.find("ruby reverse list")).containsExactly(8, 9);
  }

  @Test
  void otherOrdersWantMostWordsWhileAnyPostHasThem() {
    assertThat(byScore("parse date")).containsExactly(1);
    assertThat(byScore("unheard date")).containsExactly(2, 1);
  }

  private static List<Integer> byScore(String query) {
    var request = new SearchRequest(query, 10, Sort.SCORE, null);
    return TestIndex.numbers(INDEX.searcher().search(request).hits());
  }
}

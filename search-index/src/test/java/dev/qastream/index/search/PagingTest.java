package dev.qastream.index.search;

import static dev.qastream.index.Posts.answer;
import static dev.qastream.index.Posts.prose;
import static dev.qastream.index.Posts.question;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.TestIndex;
import dev.qastream.index.query.BadQueryException;
import dev.qastream.schemas.Post;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Threads of three posts each, with many ties and missing values. */
class PagingTest {
  private static final int THREADS = 10_200;
  private static final int RARE_THREADS = THREADS / 100;
  private static final TestIndex INDEX = fill();

  private static TestIndex fill() {
    TestIndex index = TestIndex.of();
    var random = new Random(1);
    for (int part = 0; part < 3; part++) {
      var posts = new ArrayList<Post>();
      for (int thread = 0; thread < THREADS; thread++) {
        var body = prose("word ".repeat(1 + random.nextInt(3)) + (thread % 100 == 0 ? "rare" : ""));
        Post.Builder post =
            part == 0
                ? question(3 * thread, "Title", body)
                : answer(3 * thread + part, 3 * thread, body);
        if (random.nextInt(4) > 0) {
          Instant day = Instant.ofEpochSecond(86_400L * random.nextInt(50));
          post.setScore(random.nextInt(9) - 2).setCreatedAt(day).setLastActivityAt(day);
        }
        posts.add(post.build());
      }
      index.add(IndexKind.POSTS, posts);
    }
    return index;
  }

  @AfterAll
  static void deleteIndex() {
    INDEX.close();
  }

  @Test
  void pagingGoesPastTenThousand() {
    List<JsonNode> hits = all("is:question", 100, Sort.SCORE);

    assertThat(hits.stream().map(hit -> hit.path("id")).distinct()).hasSize(THREADS);
    assertThat(hits).hasSize(THREADS).isSortedAccordingTo(order(Sort.SCORE));
  }

  @ParameterizedTest
  @EnumSource(Sort.class)
  void eachThreadComesOnceInEveryOrderWhateverThePageSize(Sort sort) {
    List<JsonNode> hits = all("rare", 7, sort);

    assertThat(hits.stream().map(hit -> hit.path("questionId")).distinct()).hasSize(RARE_THREADS);
    assertThat(hits).isSortedAccordingTo(order(sort)).isEqualTo(all("rare", 100, sort));
    assertThat(INDEX.search("rare").total()).isEqualTo(RARE_THREADS);
  }

  @Test
  void aBroadSearchPagesInTheOrderOfOneLongPage() {
    var hits = new ArrayList<JsonNode>();
    String after = null;
    for (int page = 0; page < 5; page++) {
      SearchResult result =
          INDEX.searcher().search(SearchRequest.of("word rare", "20", null, after));
      hits.addAll(result.hits());
      after = result.next();
    }

    assertThat(hits).hasSize(100).isEqualTo(INDEX.search("word rare").hits());
    assertThat(hits).allMatch(hit -> hit.path("snippet").asText().endsWith("rare"));
  }

  @Test
  void aLargeTotalIsEstimatedAndSaysSo() {
    SearchResult many = INDEX.search("word");
    assertThat(many.totalIsExact() || many.facetsAreExact()).isFalse();
    assertThat(many.total()).isCloseTo(THREADS, withinPercentage(10));

    SearchResult answers = INDEX.search("word is:answer");
    assertThat(answers.totalIsExact()).isTrue();
    assertThat(answers.total()).isEqualTo(2 * THREADS);
  }

  @Test
  void aCursorServesOnlyItsOwnSearch() {
    String next = INDEX.searcher().search(SearchRequest.of("rare", null, null, null)).next();

    for (SearchRequest other :
        List.of(
            SearchRequest.of("word", null, null, next),
            SearchRequest.of("rare", null, "score", next),
            SearchRequest.of("rare", null, null, "!" + next))) {
      assertThatThrownBy(() -> INDEX.searcher().search(other))
          .isInstanceOf(BadQueryException.class)
          .hasMessageContaining("same query and sort");
    }
  }

  private static List<JsonNode> all(String query, int size, Sort sort) {
    var hits = new ArrayList<JsonNode>();
    String after = null;
    do {
      SearchResult page = INDEX.searcher().search(new SearchRequest(query, size, sort, after));
      hits.addAll(page.hits());
      after = page.next();
    } while (after != null);
    return hits;
  }

  private static Comparator<JsonNode> order(Sort sort) {
    return switch (sort) {
      case RELEVANCE -> Comparator.comparingInt(hit -> 0);
      case SCORE -> missingLast("score", value -> -value.asLong());
      case NEWEST -> missingLast("createdAt", value -> -seconds(value));
      case OLDEST -> missingLast("createdAt", PagingTest::seconds);
      case ACTIVE -> missingLast("lastActivityAt", value -> -seconds(value));
    };
  }

  private static Comparator<JsonNode> missingLast(String field, ToLongFunction<JsonNode> key) {
    return Comparator.comparingLong(
        hit -> hit.hasNonNull(field) ? key.applyAsLong(hit.get(field)) : Long.MAX_VALUE);
  }

  private static long seconds(JsonNode date) {
    return Instant.parse(date.asText()).getEpochSecond();
  }
}

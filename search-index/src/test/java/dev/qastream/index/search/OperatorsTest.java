package dev.qastream.index.search;

import static dev.qastream.index.Posts.answer;
import static dev.qastream.index.Posts.code;
import static dev.qastream.index.Posts.id;
import static dev.qastream.index.Posts.loose;
import static dev.qastream.index.Posts.prose;
import static dev.qastream.index.Posts.question;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.TestIndex;
import dev.qastream.index.search.SearchResult.FacetValue;
import dev.qastream.schemas.Comment;
import dev.qastream.schemas.User;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each operator finds, and what is read beside the hits. */
class OperatorsTest {
  private static final String BEER = "beer.stackexchange.com";
  private static final TestIndex INDEX = fill();

  private static TestIndex fill() {
    TestIndex index =
        TestIndex.of(
            question(1, "Sorting a map", prose("How is the configuration of a comparator done?"))
                .setTags(List.of("java", "sorting"))
                .setScore(12)
                .setViewCount(900L)
                .setAnswerCount(2)
                .setAcceptedAnswerId(id(2))
                .setAuthorId(id(7))
                .setCreatedAt(Instant.parse("2020-12-31T23:59:59.999Z"))
                .setLastActivityAt(Instant.now()),
            answer(2, 1, prose("Use a tree map."), code("java", "new TreeMap<>(order);"))
                .setTitle("Sorting a map")
                .setTags(List.of("java", "sorting"))
                .setScore(5)
                .setAccepted(true)
                .setLinks(List.of("https://www.docs.example.org/api/TreeMap.html"))
                .setCreatedAt(Instant.parse("2021-01-01T00:00:00Z")),
            answer(3, 1, prose("A map of a tree is simpler."))
                .setTitle("Sorting a map")
                .setTags(List.of("java", "sorting"))
                .setScore(9)
                .setAccepted(false)
                .setAuthorName("Guest Writer")
                .setCreatedAt(Instant.parse("2021-03-15T12:00:00Z")),
            question(4, "Bitter ale", prose("Too many hops."))
                .setId(BEER + "/4")
                .setQuestionId(BEER + "/4")
                .setSite(BEER)
                .setTags(List.of("hops"))
                .setScore(-2)
                .setAnswerCount(0)
                .setClosedAt(Instant.EPOCH)
                .setDuplicateOf(List.of(BEER + "/9")),
            loose(5, code("python", "print(sorted(items))")).setInferredTags(List.of("python")));
    index.add(
        IndexKind.USERS, List.of(new User(id(7), "example.com", "Ada L", 321, 1L, Instant.EPOCH)));
    index.add(IndexKind.COMMENTS, List.of(comment(1, "later", 20), comment(2, "first", 10)));
    return index;
  }

  private static Comment comment(int number, String text, int second) {
    return Comment.newBuilder()
        .setId(id(number))
        .setSite("example.com")
        .setPostId(id(2))
        .setText(text)
        .setAuthorId(id(7))
        .setCreatedAt(Instant.ofEpochSecond(second))
        .setVersion(1)
        .setIngestedAt(Instant.EPOCH)
        .build();
  }

  @AfterAll
  static void deleteIndex() {
    INDEX.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                              | 1 4 5
          *                               | 1 4 5
          [java]                          | 1
          [JAVA][sorting] is:answer       | 2 3
          -[java]                         | 4 5
          [hops] or [python]              | 4 5
          [hops]or[python] or [java]      | 1 4 5
          [hops] [python]                 | ''
          [py*]                           | 5
          "tree map" is:answer            | 2
          "many hops" or [python]         | 4 5
          tree -simpler is:answer         | 2
          -"tree map" is:answer           | 3 5
          compar*                         | 1
          configurat*                     | 1
          title:bitt*                     | 4
          title:sort is:answer            | 2 3
          title:hops                      | ''
          body:hops                       | 4
          body:bitter                     | ''
          code:sorted                     | 5
          code:tree                       | 2
          code:simpler                    | ''
          url:example.org                 | 2
          url:"*.example.org/api"         | 2
          url:example.net                 | ''
          user:7                          | 1
          user:example.com/7              | 1
          user:"ada l"                    | 1
          user:"Guest Writer"             | 3
          site:beer                       | 4
          -site:example.com               | 4
          site:beer or lang:py            | 4 5
          lang:java                       | 2
          is:question                     | 1 4
          is:answer                       | 2 3 5
          -is:question                    | 2 3 5
          inquestion:1                    | 1 2 3
          inquestion:example.com/1 tree   | 2 3
          isaccepted:yes                  | 2
          isaccepted:no                   | 3 5
          hasaccepted:yes                 | 1
          hasaccepted:no                  | 4
          hascode:yes is:answer           | 2 5
          hascode:no is:answer            | 3
          closed:yes                      | 4
          closed:no                       | 1
          duplicate:1                     | 4
          duplicate:false                 | 1
          score:9 is:answer               | 3
          score:5..9 is:answer            | 2 3
          score:..-1                      | 4
          answers:0                       | 4
          answers:1                       | 1
          views:900                       | 1
          views:901..                     | ''
          created:2020 inquestion:1       | 1
          created:2021-01 inquestion:1    | 2
          created:2021-03-15 inquestion:1 | 3
          created:..2021-02 inquestion:1  | 1 2
          lastactive:3m..                 | 1
          """)
  void finds(String query, String posts) {
    List<Integer> expected =
        Stream.of(posts.split(" ")).filter(p -> !p.isEmpty()).map(Integer::valueOf).toList();

    SearchResult result = INDEX.search(query);

    assertThat(TestIndex.numbers(result.hits())).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(result.total()).isEqualTo(expected.size());
  }

  @Test
  void aFacetCountsTheResultsThatChoosingItLeaves() {
    assertThat(INDEX.search("").facets().tag()).contains(new FacetValue("java", 1));
    var ofAnswers = INDEX.search("is:answer").facets();
    assertThat(ofAnswers.tag()).contains(new FacetValue("java", 2), new FacetValue("python", 1));
    assertThat(ofAnswers.site()).containsExactly(new FacetValue("example.com", 3));
    assertThat(ofAnswers.language()).extracting(FacetValue::value).containsOnly("java", "python");
  }

  @Test
  void aHitHasItsAuthorAndHighlightsButNoBody() {
    ObjectNode hit = INDEX.search("comparators sort user:7").hits().get(0);

    assertThat(hit.path("authorName").asText()).isEqualTo("Ada L");
    assertThat(hit.path("authorUrl").asText()).isEqualTo("https://example.com/users/7");
    assertThat(hit.path("authorReputation").asInt()).isEqualTo(321);
    assertThat(hit.path("snippet").asText()).startsWith("How is the configuration of a comparator");
    assertThat(hit.path("snippetHighlights")).hasToString("[{\"start\":30,\"end\":40}]");
    assertThat(hit.path("titleHighlights")).hasToString("[{\"start\":0,\"end\":7}]");
    assertThat(hit.has("blocks") || hit.has("html")).isFalse();
  }

  @Test
  void aThreadHasTheAcceptedAnswerFirstAndCommentsInOrder() {
    PostThread thread = INDEX.searcher().thread(id(3)).orElseThrow();

    assertThat(thread.question().path("authorName").asText()).isEqualTo("Ada L");
    assertThat(TestIndex.numbers(thread.answers())).containsExactly(2, 3);
    var comments = thread.answers().get(0).path("comments");
    assertThat(comments.findValuesAsText("text")).containsExactly("first", "later");
    assertThat(comments.findValuesAsText("authorName")).containsOnly("Ada L");
    assertThat(thread.totalComments()).isEqualTo(2);
  }

  @Test
  void anAnswerWithoutAQuestionIsAThreadOfItsOwn() {
    PostThread thread = INDEX.searcher().thread(id(5)).orElseThrow();

    assertThat(thread.question()).isNull();
    assertThat(TestIndex.numbers(thread.answers())).containsExactly(5);
  }

  @Test
  void postsAreFoundByIdAndCounted() {
    assertThat(INDEX.searcher().post(id(2)).orElseThrow().path("blocks")).hasSize(2);
    for (String unknown : List.of(id(99), "../_search?q=*", "", "x".repeat(2000))) {
      assertThat(INDEX.searcher().post(unknown)).isEmpty();
      assertThat(INDEX.searcher().thread(unknown)).isEmpty();
    }
    assertThat(INDEX.searcher().counts()).isEqualTo(new Searcher.Counts(2, 3));
  }
}

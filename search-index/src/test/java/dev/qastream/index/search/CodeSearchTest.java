package dev.qastream.index.search;

import static dev.qastream.index.Posts.code;
import static dev.qastream.index.Posts.loose;
import static dev.qastream.index.Posts.prose;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.TestIndex;
import dev.qastream.index.query.BadQueryException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searching for code, and with code as the query. */
class CodeSearchTest {
  private static final String LINK = "https://example.org/" + "a1B2".repeat(10_000);
  private static final TestIndex INDEX =
      TestIndex.of(
          loose(1, prose("Written in C, mostly.")),
          loose(2, prose("Written in C++, mostly.")).setInferredTags(List.of("c++", "c")),
          loose(3, prose("Written (C#) for .NET, mostly.")),
          loose(4, prose("A fishing net.")),
          loose(5, code("java", "items.stream().filter(x -> x != null)")),
          loose(6, prose("It throws a NullPointerException in main.")),
          loose(7, code("python", "max_retry_count = 3 if x == 1 else arr[0]")),
          loose(8, code("c++", "std::vector<int> v;")),
          loose(9, prose("A vector, and std by itself; arr too; rm alone.")),
          loose(10, code("bash", "rm -rf build; echo a/b")),
          loose(11, prose("\u6570\u636e\u5e93\u8fde".repeat(3_000))),
          loose(12, prose(LINK + " 007abc_DEF \ud800"))
              .setLinks(List.of(LINK))
              .setTags(List.of(LINK)),
          loose(13, prose("Caf\u00e9 configuration with JavaScript and fermentation.")));

  @AfterAll
  static void deleteIndex() {
    INDEX.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C                     | 1
          c++                   | 2
          'C++,'                | 2
          (C#)                  | 3
          .NET                  | 3
          net                   | 4
          stream                | 5
          code:"!="             | 5
          !=                    | 5
          code:"=="             | 7
          ::                    | 8
          NullPointerException  | 6
          nullpointerexception  | 6
          pointer               | 6
          max_retry_count       | 7
          MAX_RETRY_COUNT       | 7
          maxRetryCount         | 7
          retry                 | 7
          code:"std::vector"    | 8
          arr[0]                | 7
          a/b                   | 10
          \u636e\u5e93          | 11
          007abc_DEF            | 12
          url:example.org       | 12
          cafe                  | 13
          """)
  void findsOnly(String query, int post) {
    assertThat(INDEX.find(query)).startsWith(post);
    assertThat(INDEX.find(query)).filteredOn(found -> found != 12 || post == 12).hasSize(1);
  }

  @Test
  void codeAsTypedComesBeforeItsScatteredWords() {
    assertThat(INDEX.find("std::vector")).containsExactly(8, 9);
    assertThat(INDEX.find("rm -rf")).containsExactly(10, 9);
  }

  @Test
  void javaScriptIsNotJava() {
    assertThat(INDEX.find("java")).isEmpty();
  }

  @Test
  void aPastedTraceFindsItsException() {
    String trace =
        """
        [ERROR] Exception in thread "worker-1" java.lang.NullPointerException: score:high
        \tat com.example.Main.run(Main.java:14) ~[app.jar:1.0] [main] -retry
        """;

    assertThat(INDEX.find(trace)).startsWith(6);
    assertThat(INDEX.find(trace.replace('\n', ' '))).startsWith(6);
  }

  @Test
  void aLoneQuoteChangesNothing() {
    assertThat(INDEX.find("\"fishing")).containsExactly(4);
    assertThat(INDEX.find("\"")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "configuraton [c] or -[c], configuration [c] or -[c]",
    "javascirpt fermentatoin, javascript fermentation",
    "NullPointerExcepton, nullpointerexception",
    "jevascrupt, javascript",
    "fishing streams,",
    "zzqqxxyy,"
  })
  void offersASpellingThatPostsUse(String query, String offer) {
    assertThat(INDEX.search(query).didYouMean()).isEqualTo(offer);
  }

  @Test
  void theLargestQueriesStayWithinOpenSearchsLimits() {
    String conditions = many(32, "oneTwo%d::configurat* ");
    String words = many(150, "fooBar%d.bazQux ");

    assertThat(INDEX.search(conditions + words).total()).isZero();
    assertThat(INDEX.search(many(32, "-\"a%d b\" ") + words + " fishing").total()).isZero();
    assertThat(INDEX.find("\u6570\u636e".repeat(2_000))).containsExactly(11);
  }

  @Test
  void anyMixOfSyntaxIsAnsweredOrExplained() {
    List<String> bits =
        List.of(
            ("\" - [ ] * : .. \\ / ( { ~ ^ ? ; or title: code: url: user: score: created: is: site:"
                    + " inquestion: lang: 1 3m c++ stream vector \u0000 \ud83d \ud83d\ude00 \u6570 \n")
                .split(" "));
    var random = new Random(5);
    int answered = 0;
    for (int i = 0; i < 250; i++) {
      String query =
          random
              .ints(1 + random.nextInt(7), 0, bits.size())
              .mapToObj(bit -> bits.get(bit) + (random.nextInt(3) == 0 ? " " : ""))
              .collect(Collectors.joining());
      try {
        INDEX.search(query).hits().forEach(CodeSearchTest::assertHighlightsFit);
        answered++;
      } catch (BadQueryException e) {
        assertThat(e).hasMessageContaining(": takes ");
      }
    }
    assertThat(answered).isGreaterThan(100);
  }

  private static void assertHighlightsFit(JsonNode hit) {
    int done = 0;
    for (JsonNode range : hit.path("snippetHighlights")) {
      assertThat(range.path("start").asInt()).isBetween(done, range.path("end").asInt() - 1);
      done = range.path("end").asInt();
    }
    assertThat(done).isLessThanOrEqualTo(hit.path("snippet").asText().length());
  }

  private static String many(int count, String pattern) {
    return IntStream.range(0, count).mapToObj(pattern::formatted).collect(Collectors.joining());
  }
}

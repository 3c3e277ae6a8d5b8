package dev.qastream.index.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.index.query.Condition.Keyword;
import dev.qastream.index.query.Condition.Not;
import dev.qastream.index.query.Condition.Phrase;
import dev.qastream.index.query.Condition.Range;
import dev.qastream.index.query.Condition.Scope;
import dev.qastream.index.query.Query.Span;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryParserTest {
  private final QueryParser parser =
      new QueryParser(Clock.fixed(Instant.parse("2024-05-20T10:00:00Z"), ZoneOffset.UTC));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "std::vector",
        "code::blocks",
        "arr[0] [1] [] [a,b]",
        "rm -rf /",
        "ls -la",
        "find . -name foo",
        "git clean -fd",
        "java -jar app.jar -Xmx2g -Dx=y",
        "git push --force",
        "indexOf returns -1 -> why",
        "a - b",
        "say \"hello",
        "exit code: 137",
        "http://example.com/a?b=c",
        "error:unknown",
        "A* search",
        "this or that",
        "Traceback (most recent call last): File \"a.py\" in [x] -y"
      })
  void whatIsNotSyntaxIsText(String text) {
    Query query = parser.parse(text);

    assertThat(query.conditions()).isEmpty();
    assertThat(query.words()).extracting(Span::text).containsExactly(text.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"python -django, django", "git -svn, svn", "c++ -c, c", "merge sort -java, java"})
  void aMinusExcludesAWord(String text, String excluded) {
    assertThat(parser.parse(text).conditions())
        .containsExactly(new Not(new Phrase(Scope.ANYWHERE, excluded)));
  }

  @Test
  void tagsMayLeadAPastedTrace() {
    assertThat(
            parser
                .parse("[java] [spring] Oops\n at a.B.c(B.java:1) [main] ... 3 more")
                .conditions())
        .containsExactly(
            new Keyword("tags", List.of("java")), new Keyword("tags", List.of("spring")));
  }

  @ParameterizedTest
  @CsvSource({
    "2020, 2020-01-01, 2021-01-01",
    "2020-02, 2020-02-01, 2020-03-01",
    "2020-02-29, 2020-02-29, 2020-03-01",
    "2019..2020-06, 2019-01-01, 2020-07-01",
    "1d, 2024-05-19, 2024-05-20",
    "1y, 2023-01-01, 2024-01-01",
    "3m..1m, 2024-02-01, 2024-05-01"
  })
  void aDateCoversItsWholePeriod(String value, String first, String following) {
    assertThat(parser.parse("created:" + value).conditions())
        .containsExactly(new Range("created", millis(first), millis(following) - 1));
  }

  @Test
  void rangesMayBeOpen() {
    assertThat(parser.parse("lastactive:3m.. score:-1 score:..-1 score:>3").conditions())
        .containsExactly(
            new Range("active", millis("2024-02-01"), null),
            new Range("score", -1L, null),
            new Range("score", null, -1L),
            new Range("score", 4L, null));
  }

  @ParameterizedTest
  @CsvSource({
    "is:comment, question or answer",
    "closed:maybe, yes or no",
    "score:high, a whole number",
    "score:.., a whole number",
    "views:99999999999999999999, a whole number",
    "answers:9..2, lower or earlier end first",
    "created:2021-13, 2021-03-15",
    "lastactive:yesterday, 3m..",
    "inquestion:first, a question's id",
    "site:a/b, a host name",
    "user:\"\", a user's id",
    "lang:\"\", a language",
    "url:///, an address",
    "code:\"(\", words or symbols"
  })
  void aBadValueIsToldWhatIsAllowed(String text, String allowed) {
    assertThatThrownBy(() -> parser.parse(text))
        .isInstanceOf(BadQueryException.class)
        .hasMessageStartingWith(text.substring(0, text.indexOf(':') + 1))
        .hasMessageContaining(allowed);
  }

  @Test
  void aQueryHasLimits() {
    assertThatThrownBy(() -> parser.parse("a".repeat(4097))).hasMessageContaining("4096");
    assertThatThrownBy(() -> parser.parse("[a] ".repeat(33))).hasMessageContaining("at most 32");
  }

  private static long millis(String day) {
    return Instant.parse(day + "T00:00:00Z").toEpochMilli();
  }
}

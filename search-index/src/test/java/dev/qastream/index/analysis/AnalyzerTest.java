package dev.qastream.index.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** These terms are part of the index format: a change here needs a new format version. */
class AnalyzerTest {
  private final Analyzer analyzer = new Analyzer();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          'C, C++, (C#) and Objective-C'   | c c++ c# and objective-c
          C++11 i++                        | c++11[c++] i ++
          .NET ASP.NET java.net a net      | .net asp .net java net a net
          Running tests on Windows         | run test on windows
          NullPointerException             | nullpointerexcept[null, pointer, except]
          max_retry_count XMLParser URLs   | max_retry_count[max, retri, count] xmlparser[xml, parser] url
          007abc_DEF                       | 007abc_def[007, abc, def]
          items.stream() a != b            | item stream a != b
          Caf\u00e9 \u6570\u636e           | cafe \u6570 \u636e
          """)
  void textBecomesStemsAndParts(String text, String terms) {
    assertThat(
            analyzer.text(text).stream()
                .map(Token::word)
                .map(word -> word.term() + (word.parts().isEmpty() ? "" : word.parts()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(terms);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          std::vector<Items> *p;  | std :: vector < items > * p
          if (a!==b) x->y[]       | if a !== b x -> y []
          """)
  void codeKeepsItsSymbolsAndEndings(String code, String terms) {
    assertThat(analyzer.code(code).stream().map(token -> token.word().exact()))
        .containsExactly(terms.split(" "));
  }
}

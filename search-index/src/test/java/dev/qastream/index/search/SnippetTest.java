package dev.qastream.index.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.index.Json;
import dev.qastream.index.analysis.Analyzer;
import dev.qastream.index.query.QueryParser;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnippetTest {
  private static final String FILLING = "lorem ipsum ".repeat(60);

  @Test
  void showsThePassageWithMostOfTheQuery() {
    Snippet snippet =
        snippet("sort the map", "prose", "A map. " + FILLING + "Sorting\n the  maps. " + FILLING);

    assertThat(snippet.text())
        .startsWith("\u2026")
        .endsWith("\u2026")
        .contains("Sorting the maps.");
    assertThat(marked(snippet)).containsExactly("Sorting", "maps");
  }

  @Test
  void marksSymbolsPhrasesPartsAndPrefixes() {
    assertThat(marked(snippet("code:\"!=\"", "code", "a = b != c"))).containsExactly("!=");
    assertThat(marked(snippet("\"a map\"", "prose", "a tree, a map"))).containsExactly("a map");
    assertThat(marked(snippet("retry", "code", "x.maxRetry()"))).containsExactly("maxRetry");
    assertThat(marked(snippet("seri*", "prose", "I serialize"))).containsExactly("serialize");
  }

  @Test
  void neverCutsACharacterInTwo() {
    Snippet snippet = snippet("x", "prose", "a" + "\ud83d\ude00".repeat(500));

    assertThat(snippet.text().codePoints().filter(c -> Character.getType(c) == Character.SURROGATE))
        .isEmpty();
    assertThat(snippet.text()).hasSizeBetween(200, 242);
  }

  private static Snippet snippet(String query, String kind, String text) {
    var analyzer = new Analyzer();
    var wording = Wording.of(new QueryParser(Clock.systemUTC()).parse(query), analyzer);
    var blocks = Json.array().add(Json.object("kind", kind).put("text", text));
    return Snippet.of(blocks, new Highlighter(wording, analyzer));
  }

  private static List<String> marked(Snippet snippet) {
    return snippet.marks().stream().map(m -> snippet.text().substring(m.start(), m.end())).toList();
  }
}

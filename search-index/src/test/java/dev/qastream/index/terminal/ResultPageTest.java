package dev.qastream.index.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.Json;
import dev.qastream.index.search.SearchResult;
import dev.qastream.index.search.SearchResult.Facets;
import dev.qastream.support.terminal.Terminal.Traits;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultPageTest {
  private static final String CONTROLS = "\u001b[2J\u009b\u202e\r";

  @Test
  void aPipeGetsPlainWrappedText() {
    assertThat(new ResultPage(new Traits(false, false, false, 50)).render(result("")))
        .isEqualTo(
            """
            1.  Sorting a map
                accepted answer, score 5, by Ada  [java]
                Use a tree map, which keeps its keys in order
                at all times.
                https://example.com/a/2 (CC BY-SA 4.0)

            1 of 1,200 results. Next page: --after abc
            Did you mean: map
            """);
  }

  @Test
  void aTerminalGetsItsMatchesColoured() {
    assertThat(new ResultPage(new Traits(true, true, true, 80)).render(result("")))
        .contains("Use a \u001b[1;33mtree\u001b[0m map");
  }

  @Test
  void controlCharactersNeverReachTheTerminal() throws IOException {
    SearchResult result = result(CONTROLS);
    String json = Json.forTerminal(result);

    for (String output : List.of(new ResultPage(Traits.PIPED).render(result), json)) {
      assertThat(output).doesNotContain("\u001b", "\u009b", "\u202e", "\r").contains("\\u009b");
    }
    assertThat(Json.read(json.getBytes(UTF_8)).at("/hits/0/title").asText()).endsWith(CONTROLS);
  }

  private static SearchResult result(String extra) {
    ObjectNode hit =
        Json.object()
            .put("type", "answer")
            .put("accepted", true)
            .put("score", 5)
            .put("title", "Sorting a map" + extra)
            .put("authorName", "Ada" + extra)
            .put("url", "https://example.com/a/2" + extra)
            .put("license", "CC BY-SA 4.0")
            .put("snippet", "Use a tree map, which keeps its keys in order at all times." + extra);
    hit.putArray("tags").add("java" + extra);
    hit.putArray("snippetHighlights").addObject().put("start", 6).put("end", 10);
    var facets = new Facets(List.of(), List.of(), List.of());
    return new SearchResult(1200, true, 3, List.of(hit), facets, true, "abc", "map" + extra);
  }
}

package dev.qastream.processor.enrich;

import dev.qastream.formats.row.Body;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Takes the markup off a body of any kind. Thread-safe. */
final class BodyReader {
  /** The renderer recurses; markup nested deeper than this stays as text. */
  private static final int DEEPEST_MARKDOWN = 50;

  private final Parser markdown =
      Parser.builder()
          .maxOpenBlockParsers(DEEPEST_MARKDOWN)
          .maxInlineNesting(DEEPEST_MARKDOWN)
          .build();

  /** The author's line breaks are kept, and with them the rows of a table. */
  private final HtmlRenderer renderer = HtmlRenderer.builder().softbreak("<br>").build();

  Outline html(String html) {
    Outline tidy = TidyHtmlReader.read(html);
    return tidy == null ? AnyHtmlReader.read(html) : tidy;
  }

  Outline markdown(String text) {
    return withBareAddresses(html(renderer.render(markdown.parse(text))));
  }

  Outline plain(List<Body.Part> parts) {
    List<Passage> passages =
        parts.stream().map(part -> new Passage(part.code(), part.text(), null)).toList();
    return withBareAddresses(new Outline(passages, List.of()));
  }

  /** The sites turn an address in prose into a link; one in code is an example. */
  private static Outline withBareAddresses(Outline outline) {
    List<String> targets = new ArrayList<>(outline.targets());
    for (Passage passage : outline.passages()) {
      if (!passage.code()) {
        Links.findBare(passage.text(), targets);
      }
    }
    return new Outline(outline.passages(), targets);
  }
}

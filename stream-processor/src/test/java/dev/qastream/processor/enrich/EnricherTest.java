package dev.qastream.processor.enrich;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.formats.row.Body;
import dev.qastream.schemas.Block;
import dev.qastream.schemas.BlockKind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnricherTest {
  private final Enricher enricher = new Enricher(true);

  @Test
  void htmlBecomesProseAndCodeWithItsWhitespace() {
    Enriched post =
        html("<p>Use <code>a &lt; b</code>:</p><pre><code>if a:\n    b()\n</code></pre>", "python");

    assertThat(post.blocks())
        .containsExactly(
            new Block(BlockKind.prose, "Use a < b:", null),
            new Block(BlockKind.code, "if a:\n    b()", "python"));
    assertThat(post.inferredTags()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p>a &amp; b&hellip;<br/>c</p><hr><h2>d</h2>",
        "<ol start=\"3\"><li>a<ul><li>b</li></ul></li><li><pre><code> c\n</code></pre></li></ol>",
        "<blockquote><p>a <a href=\"/q/1?a&amp;b\">b</a><img alt=\"c\" src=\"d\"></p></blockquote>",
        "<table><thead><tr><th>a</th><th>b</th></tr></thead></table>"
      })
  void fastPathReadsAsTheFullParserDoes(String html) {
    assertThat(TidyHtmlReader.read(html)).isEqualTo(AnyHtmlReader.read(html));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<div>", "<b>", "<blockquote>", "<ul><li>"})
  void deepNestingKeepsItsText(String opening) {
    assertThat(html(opening.repeat(20_000) + "found").blocks().get(0).getText()).endsWith("found");
  }

  @Test
  void linksAreAbsoluteAndOnlyToTheWeb() {
    Enriched post =
        html("<a href=\"/q/1\">a</a><a href='javascript:x()'>b</a><a href=\"/q/1\">c</a>");

    assertThat(post.links()).containsExactly("https://example.com/q/1");
  }

  @Test
  void markdownGivesBlocksHintsAndBareLinks() {
    Body body = new Body.Markdown("See https://example.org/a.\n\n```rb\nx\n```");

    Enriched post = enricher.enrich(body, null, List.of("java"), "unknown");

    assertThat(post.links()).containsExactly("https://example.org/a");
    assertThat(post.blocks().get(1)).isEqualTo(new Block(BlockKind.code, "x", "ruby"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lang-js   | print(len(a))                     | python  | javascript
          lang-zig  | const a = 1;                      | c       | zig
          lang-none | print(len(a))                     | python  |
          x         | SELECT a FROM b ORDER BY c        | java    | sql
          x         | pip install requests              | python  | bash
          x         | {"a": 1}                          | php     | json
          x         | &lt;div class="a">b&lt;/div>      | jquery  | html
          x         | total = add(a, b);                | android | java
          x         | Two parts malt to one of water    | brewing |
          """)
  void languageComesFromTheHintThenTheCodeAndTags(
      String classes, String code, String tag, String language) {
    Enriched post = html("<pre class=\"" + classes + "\"><code>" + code + "</code></pre>", tag);

    assertThat(post.blocks().get(0).getLanguage()).isEqualTo(language);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          With jQuery you can hide the row when it is clicked. | javascript | jquery
          In Swift, set the title in viewDidLoad.              | ios        | swift
          Add the field to your Django model and migrate.      | python     | django
          """)
  void frameworkIsInferredWithItsLanguage(String text, String language, String framework) {
    assertThat(html(text).inferredTags()).startsWith(language, framework);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Thanks!", "A stout is darker than a porter because of its malt."})
  void nothingIsInferredWithoutEvidence(String text) {
    assertThat(html(text).inferredTags()).isEmpty();
  }

  private Enriched html(String html, String... tags) {
    return enricher.enrich(new Body.Html(html), null, List.of(tags), "example.com");
  }
}

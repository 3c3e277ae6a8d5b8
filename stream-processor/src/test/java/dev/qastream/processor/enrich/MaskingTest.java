package dev.qastream.processor.enrich;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.text.PlainText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Credentials are put together here, so that none stands in the source. */
class MaskingTest {
  private static final String SECRET = "a1B2".repeat(9);
  private static final String TOKEN = "ghp_" + SECRET;
  private static final String LABEL = "RSA PRIVATE" + " KEY-----";

  private final Enricher enricher = new Enricher(true);

  @ParameterizedTest
  @CsvSource({"AKIA,A1B2,4", "ghp_,a1B2,9", "xoxb-,12-a,8", "sk_live_,a1B2,6", "AIza,a1B2_,7"})
  void tokenLosesAllButItsPrefix(String prefix, String piece, int times) {
    assertThat(enricher.mask("key=\"" + prefix + piece.repeat(times) + "\";"))
        .isEqualTo("key=\"" + prefix + "[masked]\";");
  }

  @Test
  void tokenIsMaskedInHtmlBlocksAndLinksAndCountedOnce() {
    String html = "<p><a href=\"https://example.com/?t=" + TOKEN + "\">" + TOKEN + "</a></p>";

    Enriched post = enrich(enricher, new Body.Html(html));

    assertThat(post.toString()).doesNotContain(SECRET);
    assertThat(post.html()).contains("ghp_[masked]");
    assertThat(post.maskedSecrets()).isEqualTo(1);
  }

  @Test
  void tokenDisguisedByMarkupCostsThePostItsHtml() {
    Enriched post = enrich(enricher, new Body.Html("<p><b>ghp</b>_" + SECRET + "</p>"));

    assertThat(post.html()).isNull();
    assertThat(post.toString()).doesNotContain(SECRET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\\n", " ", "_x000D_\n", "\\n\" +\n\""})
  void privateKeyIsMaskedHoweverItsLinesAreJoined(String joint) {
    String key = String.join(joint, "-----BEGIN " + LABEL, SECRET, SECRET, "-----END " + LABEL);

    Enriched post = enrich(enricher, PlainText.body("My key is this:\n" + key + "\nIs it right?"));

    assertThat(post.toString()).doesNotContain("a1B2").contains("Is it right?");
    assertThat(post.maskedSecrets()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "commit 0123456789abcdef0123456789abcdef01234567",
        "task-0123456789abcdefghij0123456789abcdefghij",
        "pem.replace(\"-----BEGIN " + LABEL + "\", \"\")"
      })
  void lookalikesAreLeftAlone(String text) {
    assertThat(enricher.mask(text)).isEqualTo(text);
  }

  @Test
  void maskingCanBeTurnedOff() {
    Enriched post = enrich(new Enricher(false), new Body.Html(TOKEN));

    assertThat(post.blocks().get(0).getText()).isEqualTo(TOKEN);
    assertThat(post.maskedSecrets()).isZero();
  }

  private static Enriched enrich(Enricher enricher, Body body) {
    return enricher.enrich(body, null, List.of(), "unknown");
  }
}

package dev.qastream.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import java.net.URLEncoder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a stranger wrote stays text, even with the security policy turned off. */
class MarkupInPostsTest extends PageTest {
  @Override
  NewContextOptions tabOptions() {
    return new NewContextOptions().setBypassCSP(true);
  }

  @AfterEach
  void nothingRan() {
    if (page != null) {
      assertThat(page.evaluate("window.ran")).isNull();
      assertThat(page.locator("main :is(script, style, img, iframe, form, [onerror])")).hasCount(0);
    }
  }

  @Test
  void inResultsAndInTheQuery() {
    open("/?q=" + URLEncoder.encode("marzipan " + TestSite.SCRIPT, UTF_8));

    assertThat(page.locator(".hit h2").first()).containsText(TestSite.SCRIPT);
    assertThat(page.locator(".hit .facts").first()).containsText(TestSite.SCRIPT);
  }

  @Test
  void inAThread() {
    open("/threads/" + TestSite.MARKUP);

    assertThat(heading()).hasText("marzipan " + TestSite.SCRIPT);
    assertThat(page.locator(".post > footer")).containsText(TestSite.SCRIPT);
    assertThat(page.locator(".comments p")).containsText(TestSite.SCRIPT);
    assertThat(page.locator(".code code")).hasText("<script>ran=1</script>");
    assertThat(page.locator(".post-body :is(svg, input, meta, base, video, object)")).hasCount(0);
    assertThat(page.locator(".post-body :is([onclick], [style], [id], [background], .masthead)"))
        .hasCount(0);
    assertThat(page.locator(".post-body a, .comments p a"))
        .hasAttribute("href", "https://" + TestSite.HOST + "/questions/1");
  }

  @Test
  void inADeadLetter() {
    open("/operations");

    page.locator(".letters summary").click();

    assertThat(page.locator(".letters pre")).containsText(TestSite.SCRIPT);
  }

  @Test
  void inAnError() {
    open("/threads/" + URLEncoder.encode("<b>x", UTF_8));

    assertThat(page.locator("[role=alert]")).containsText("<b>x");
  }
}

package dev.qastream.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThreadPageTest extends PageTest {
  private static final String SITE = "https://" + TestSite.HOST;

  @Test
  void showsTheAcceptedAnswerFirstWithItsAttribution() {
    open("/threads/" + TestSite.HIGHER_SCORED);

    assertThat(page.locator(".post"))
        .containsText(new String[] {"The kettle is dry.", "Accepted", "Buy a samovar."});
    assertThat(page.locator(".post").last()).isFocused();
    Locator credits = page.locator(".post.accepted > footer a");
    assertThat(credits)
        .hasText(new String[] {"helper", "Original on " + TestSite.HOST, "CC BY-SA 4.0"});
    assertThat(credits.all().stream().map(link -> link.getAttribute("href")))
        .containsExactly(
            SITE + "/users/2", SITE + "/a/2", "https://creativecommons.org/licenses/by-sa/4.0/");
  }

  @Test
  void coloursCodeAndCopiesItExactly() {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    open("/threads/" + TestSite.ACCEPTED);
    assertThat(page.locator(".hljs-keyword")).hasText(new String[] {"if", "return"});

    button("Copy").click();

    assertThat(page.locator("#announcer")).hasText("Copied");
    assertThat(page.evaluate("navigator.clipboard.readText()")).isEqualTo(TestSite.CODE);
  }

  @Test
  void showsFiveCommentsAndTheRestOnRequest() {
    open("/threads/" + TestSite.THREAD);
    Locator comments = page.locator(".comments li:visible");
    assertThat(comments).hasCount(5);
    assertThat(comments.first().locator("code")).containsText("fill(");
    assertThat(comments.first()).containsText("helper");

    page.getByText("2 more comments").click();

    assertThat(comments).hasCount(7);
  }

  @Test
  void aTextPostShowsItsLinesAndMarksItsTagsAsInferred() {
    open("/?q=quokka+is:question");

    page.locator(".hit h2 a").click();

    Locator question = page.locator(".post").first();
    assertThat(question.locator("footer")).containsText(TestSite.TEXT_FILE + ", lines ");
    assertThat(question.locator(".tags")).containsText("inferred");
    assertThat(question.locator(".tag.inferred").first()).hasText("python");
  }

  @Test
  void loadsAnImageOnlyOnRequest() {
    page.route(
        TestSite.IMAGE,
        route ->
            route.fulfill(
                new Route.FulfillOptions()
                    .setContentType("image/svg+xml")
                    .setBody("<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>")));
    open("/threads/" + TestSite.WIDE);
    assertThat(button("Load image")).containsText("images.qastream.example");
    assertThat(outsideRequests).isEmpty();

    button("Load image").click();

    assertThat(page.getByAltText("a plot")).hasJSProperty("naturalWidth", 9);
    assertThat(outsideRequests.remove(0)).isEqualTo(TestSite.IMAGE);
  }

  @Test
  void aDuplicateLinksToItsOriginal() {
    open("/threads/" + TestSite.DUPLICATE);

    page.locator(".banner a").click();

    assertThat(heading()).hasText("Why is my kettle empty?");
  }

  @Test
  void saysWhatTheIndexLacks() {
    open("/threads/" + TestSite.ORPHAN);
    assertThat(page.locator(".banner")).containsText(TestSite.HOST + "/999, is not in the index");

    open("/threads/" + TestSite.HOST + "/999999");
    assertThat(heading()).hasText("Not found");
  }
}

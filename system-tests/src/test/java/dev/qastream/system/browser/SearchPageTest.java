package dev.qastream.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.RequestOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchPageTest extends PageTest {
  private static final String SEARCH_ROUTE = "**/api/search*";

  @Test
  void searchesOpensAThreadAndComesBackByKeyboardAlone() {
    open("/operations");

    page.keyboard().press("/");
    page.keyboard().type("kettle");
    page.keyboard().press("Enter");
    assertThat(page).hasURL(console + "/?q=kettle");
    assertThat(titles()).hasText(new String[] {"Why is my kettle empty?"});
    assertThat(page.locator(".hit h2 mark")).hasText("kettle");
    assertThat(page.locator(".snippet mark").first()).containsText("kettle");

    page.keyboard().press("ArrowDown");
    page.keyboard().press("Enter");
    assertThat(heading()).hasText("Why is my kettle empty?");

    page.goBack();
    assertThat(titles()).isFocused();
    assertThat(page.locator("#query")).hasValue("kettle");
  }

  @Test
  void aFacetNarrowsTheSearchUntilItIsChosenAgain() {
    open("/?q=lighthouse");
    Locator facet = page.locator(".facets a[title='c++']");

    facet.click();
    assertThat(page.locator("#query")).hasValue("lighthouse [c++]");
    assertThat(titles()).hasCount(TestSite.LIGHTHOUSES / 5);

    facet.click();
    assertThat(heading()).containsText(TestSite.LIGHTHOUSES + " results");
  }

  @Test
  void theAddressHoldsTheSortOrderAndThePage() {
    open("/?q=lighthouse");

    link("Score").click();
    // Relevance gives the same first title, so only this shows that the sorted view is drawn.
    assertThat(link("Score")).hasAttribute("aria-current", "true");
    assertThat(titles().first()).hasText("Lighthouse number " + TestSite.LIGHTHOUSES);
    link("Next page").click();
    assertThat(titles().first()).hasText("Lighthouse number 5");

    page.reload();
    assertThat(titles().first()).hasText("Lighthouse number 5");
    assertThat(link("Next page")).hasCount(0);
    page.goBack();
    assertThat(link("Next page")).isInViewport();
  }

  @Test
  void offersAMendedSpellingWhenNothingMatches() {
    open("/?q=lighthuose");
    assertThat(heading()).hasText("No results");

    link("lighthouse").click();

    assertThat(heading()).containsText(TestSite.LIGHTHOUSES + " results");
  }

  @Test
  void explainsABadValueAndShowsASyntaxWhoseExamplesAllRun() {
    open("/?q=score:many");
    assertThat(page.locator("[role=alert] p")).containsText("score");

    button("Show the syntax").click();

    assertThat(page.locator("#help")).isVisible();
    assertThat(page.locator("#help code").allTextContents())
        .hasSizeGreaterThan(20)
        .allMatch(
            example ->
                page.request()
                    .get("/api/search", RequestOptions.create().setQueryParam("q", example))
                    .ok());
  }

  @Test
  void showsThatItIsLoadingThenTheFailureThenRecovers() {
    List<Route> held = new ArrayList<>();
    page.route(SEARCH_ROUTE, held::add);
    page.navigate("/?q=kettle");
    assertThat(page.locator("[role=progressbar]")).isVisible();

    page.waitForCondition(() -> !held.isEmpty());
    held.get(0).abort();
    assertThat(heading()).hasText("No connection");

    answer(SEARCH_ROUTE, 503, "{\"message\": \"OpenSearch is away.\"}");
    button("Try again").click();
    assertThat(page.locator("[role=alert]")).containsText("OpenSearch is away.");

    page.unroute(SEARCH_ROUTE);
    button("Try again").click();
    assertThat(titles()).hasCount(1);
  }

  @Test
  void saysHowToFillAnEmptyIndex() {
    answer(SEARCH_ROUTE, 200, "{\"total\": 0, \"hits\": []}");

    open("/");

    assertThat(page.locator("main")).containsText("qastream ingest PATH");
  }

  private Locator titles() {
    return page.locator(".hit h2 a");
  }
}

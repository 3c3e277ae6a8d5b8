package dev.qastream.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a fresh tab on the console. Any test fails if a script throws, if the security
 * policy has to block something, or if the page asks another host for anything.
 */
@ExtendWith(SharedResources.class)
abstract class PageTest {
  private static final int TIMEOUT_MILLIS = 30_000;

  final List<String> outsideRequests = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private BrowserContext tab;
  String console;
  Page page;

  @BeforeEach
  void openTab(Chromium chromium, LoadedConsole loaded) {
    console = loaded.url();
    tab = chromium.browser().newContext(tabOptions().setBaseURL(console));
    tab.setDefaultTimeout(TIMEOUT_MILLIS);
    PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT_MILLIS);
    page = tab.newPage();
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().matches("(?s).*(Content Security Policy|Trusted ?(HTML|Type)).*")) {
            faults.add(message.text());
          }
        });
    page.onRequest(
        request -> {
          if (!request.url().startsWith(console + "/")) {
            outsideRequests.add(request.url());
          }
        });
  }

  @AfterEach
  void closeTab() {
    if (tab != null) {
      tab.close();
    }
    assertThat(faults).isEmpty();
    assertThat(outsideRequests).isEmpty();
  }

  NewContextOptions tabOptions() {
    return new NewContextOptions();
  }

  /** Returns once the view is drawn. */
  void open(String address) {
    page.navigate(address);
    page.waitForSelector("main:not([aria-busy]) h1");
  }

  Locator heading() {
    return page.locator("main h1").first();
  }

  Locator link(String name) {
    return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name));
  }

  Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
  }

  /** Stands in for the console, to show the page a state that the shared one is not in. */
  void answer(String routePattern, int status, String json) {
    page.route(
        routePattern,
        route ->
            route.fulfill(
                new Route.FulfillOptions()
                    .setStatus(status)
                    .setContentType("application/json")
                    .setBody(json)));
  }
}

package dev.qastream.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class OperationsPageTest extends PageTest {
  private static final String STATUS_ROUTE = "**/api/status";

  @Test
  void drawsThePipelineTheReceiptsAndTheDeadLetters() {
    open("/operations");

    assertThat(page.locator(".stage h2"))
        .hasText(new String[] {"Sources", "processor", "indexer", "Index"});
    assertThat(page.locator(".stage .badge")).hasText(new String[] {"idle", "ok", "ok", "up"});
    assertThat(page.locator(".chart:has(.line) h2"))
        .hasText(new String[] {"Processor rate", "Indexer rate", "Lag", "Ingest to searchable"});
    Locator posts = page.locator("tr:has-text('Posts.xml')");
    assertThat(posts).containsText("done");
    assertThat(posts.locator("[data-label=created]")).hasText("" + (7 + TestSite.LIGHTHOUSES));
    assertThat(posts.locator("[data-label=skipped]")).hasText("1");
    assertThat(posts.locator("[data-label=rejected]")).hasText("1");
    assertThat(page.locator(".letters .path")).hasText(Pattern.compile("Posts\\.xml:9$"));
  }

  @Test
  void followsTheStatusAndSaysWhenItCannot() throws IOException {
    open("/operations");
    var status = (ObjectNode) new ObjectMapper().readTree(page.request().get("/api/status").text());
    status.withObject("/servers/2").put("up", false).put("reason", "connection refused");
    status.withObject("/index").putNull("questions").putNull("answers");
    ObjectNode indexer = status.withObject("/stages/1");
    indexer.put("state", "blocked").put("reason", "the disk is full").put("lagSeconds", 30);
    status.withArray("/stages").add(indexer.deepCopy().put("name", "billing").put("outside", true));

    answer(STATUS_ROUTE, 200, status.toString());
    assertThat(page.locator(".problems p"))
        .hasText(
            new String[] {
              "OpenSearch is down: connection refused", "The indexer is blocked: the disk is full"
            });
    assertThat(page.locator("tr:has-text('billing') [data-label=Lag]")).hasText("30 s");

    page.route(STATUS_ROUTE, Route::abort);
    assertThat(page.locator(".operations > header")).containsText("No connection");
  }
}

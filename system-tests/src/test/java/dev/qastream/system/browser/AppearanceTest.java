package dev.qastream.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.List;
import org.junit.jupiter.api.Test;

class AppearanceTest extends PageTest {
  private static final String LIGHT = "rgb(248, 249, 251)";
  private static final String DARK = "rgb(15, 18, 24)";

  @Test
  void noViewIsWiderThanAPhone() {
    page.setViewportSize(320, 640);

    for (String address : List.of("/?q=panorama", "/threads/" + TestSite.WIDE, "/operations")) {
      open(address);
      assertThat((int) page.evaluate("document.documentElement.scrollWidth"))
          .as(address)
          .isLessThanOrEqualTo(320);
    }
  }

  @Test
  void followsTheSystemsThemeUntilTheReaderPicksTheOther() {
    Locator body = page.locator("body");
    open("/");
    assertThat(body).hasCSS("background-color", LIGHT);

    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(body).hasCSS("background-color", DARK);

    button("Switch between light and dark").click();
    page.reload();
    assertThat(body).hasCSS("background-color", LIGHT);
  }
}

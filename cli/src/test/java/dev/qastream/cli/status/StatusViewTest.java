package dev.qastream.cli.status;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.console.lag.SourceStatus;
import dev.qastream.console.lag.StageState;
import dev.qastream.console.lag.StageStatus;
import dev.qastream.console.lag.Status;
import dev.qastream.support.terminal.Terminal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StatusViewTest {
  @Test
  void showsEstimatesProgressAndChartsOfWhatItSawBefore() {
    var view = new StatusView(Terminal.Traits.PIPED, true);
    view.draw(status("team", 0));

    assertThat(String.join("\n", view.draw(status("team", 300))))
        .containsPattern("group team +catching-up +~12,000 +5 min +300/s +- ")
        .containsPattern("group team +▁█ +▁█")
        .contains("reading 25%");
  }

  @Test
  void controlCharactersInNamesAndReasonsStayText() {
    var lines = new StatusView(Terminal.Traits.PIPED, true).draw(status("a\033[2J\nb", 1));

    assertThat(String.join("", lines)).doesNotContain("\033", "\n").contains("a\\u001b[2J\\nb");
  }

  private static Status status(String text, double figure) {
    var stage =
        new StageStatus(
            text, true, StageState.CATCHING_UP, text, 12_000L, false, figure, figure, null);
    var source =
        new SourceStatus(
            "id", text, "site", "posts", "xml", "reading", text, 25, 100L, 0, 0, 0, 0, 0, 0, 0, 0,
            Map.of(), "", "");
    return new Status(
        "",
        List.of(stage),
        List.of(new Status.Server("opensearch", false, text)),
        List.of(source),
        1,
        new Status.IndexCounts(null, null),
        null,
        1L,
        List.of(new Status.Letter("id", "processor", text, text, 1L, text, "")));
  }
}

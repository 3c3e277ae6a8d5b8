package dev.qastream.system.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.support.ExitCode;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.SmallSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchCommandTest {
  @TempDir Path folder;

  @Test
  void printsWhatTheConsoleAnswers() {
    try (Qastream qastream = Qastream.onSharedServers(folder)) {
      qastream.up();
      qastream.run("ingest", "--wait", new SmallSite("example.com", 3).writeTo(folder)).succeeded();

      String page = qastream.run("search", "flush", "-needle1", "-hops", "-[c]").succeeded().out();
      assertThat(page)
          .contains("Why does job 2 stall?", "Flush the needle3 first.", "2 results.")
          .doesNotContain("needle1", "\u001b");

      JsonNode printed = qastream.run("search", "--json", "--size", 2, "flush").succeeded().json();
      JsonNode served = Http.get(qastream.console(), "/api/search?size=2&q=flush").json();
      for (String field : new String[] {"total", "hits", "facets", "next"}) {
        assertThat(printed.required(field)).isEqualTo(served.required(field));
      }

      String next = printed.path("next").asText();
      assertThat(qastream.run("search", "--after", next, "flush").succeeded().out())
          .contains("1 of 3 results.");
      assertThat(qastream.run("search", "is:comment").exitedWith(ExitCode.USAGE).err())
          .contains("question or answer");
    }
  }

  @Test
  void saysWhatIsWrongBeforeAnySearch() {
    try (Qastream qastream = Qastream.in(folder)) {
      assertThat(qastream.run("search", "x").exitedWith(ExitCode.FAILED).err())
          .contains("qastream up");
      assertThat(qastream.run("search", "x", "--jsno").exitedWith(ExitCode.USAGE).err())
          .contains("unknown option --jsno");
      assertThat(qastream.run("search", "x", "--size", 101).exitedWith(ExitCode.USAGE).err())
          .contains("1 to 100");
    }
  }
}

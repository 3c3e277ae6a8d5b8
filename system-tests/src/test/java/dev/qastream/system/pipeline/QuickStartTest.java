package dev.qastream.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the README's quick start, and compares what they print with the README. */
class QuickStartTest {
  private static final Pattern SESSION = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);

  @Test
  void theReadmeShowsWhatItsCommandsPrint(@TempDir Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("qastream"), Project.launcher());
    Files.createSymbolicLink(folder.resolve("samples"), Project.file("samples"));
    List<String> steps = steps(Files.readString(Project.file("README.md")));
    assertThat(steps).hasSizeGreaterThan(2);
    assertThat(steps.get(0)).startsWith("./qastream up samples\n");

    try (Qastream qastream = Qastream.in(folder)) {
      Running up = qastream.up("samples");
      assertShows(steps.get(0), up.out());
      for (String step : steps.subList(1, steps.size())) {
        String command = step.lines().findFirst().orElseThrow();
        await()
            .atMost(Duration.ofSeconds(45))
            .untilAsserted(() -> assertShows(step, qastream.shell(command).succeeded().out()));
      }
      up.stop().succeeded();
    }
  }

  private static List<String> steps(String readme) {
    return SESSION
        .matcher(readme)
        .results()
        .flatMap(block -> Pattern.compile("(?m)^\\$ ").splitAsStream(block.group(1)))
        .filter(step -> !step.isEmpty())
        .toList();
  }

  /** Ports, times and paths differ from run to run, and an ellipsis stands for what is left out. */
  private static void assertShows(String step, String output) {
    List<String> shown =
        step.lines()
            .skip(1)
            .flatMap(line -> Arrays.stream(line.split("…")))
            .map(QuickStartTest::steady)
            .filter(part -> !part.isEmpty())
            .toList();
    assertThat(steady(output)).containsSubsequence(shown);
  }

  private static String steady(String text) {
    return text.replaceAll(":\\d{4,5}\\b|\\d+ ms", "").replaceAll("\\s+", " ").strip();
  }
}

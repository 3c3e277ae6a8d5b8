package dev.qastream.system.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitoringFilesTest {
  @Test
  void promtoolAcceptsTheConfigurationAndTheAlertsPassTheirTests(@TempDir Path folder) {
    try (Qastream shell = Qastream.in(folder).with("RULES", Project.file("deploy/prometheus"))) {
      assumeTrue(shell.shell("command -v promtool").exitCode() == 0, "promtool is not installed");
      shell.shell("promtool check config \"$RULES/prometheus.yml\"").succeeded();
      shell.shell("promtool test rules \"$RULES/alerts.test.yml\"").succeeded();
    }
  }

  @Test
  void everyAlertHasARunbookSectionAndATestInWhichItFires() throws IOException {
    String rules = Files.readString(Project.file("deploy/prometheus/alerts.yml"));
    List<String> alerts = names("- alert: (\\w+)", rules);
    assertThat(alerts).isNotEmpty();

    assertThat(names("(?m)^## (\\w+)$", Files.readString(Project.file("docs/runbook.md"))))
        .isEqualTo(alerts);
    assertThat(names("runbook: docs/runbook.md#(\\w+)", rules))
        .isEqualTo(alerts.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList());
    String tests = Files.readString(Project.file("deploy/prometheus/alerts.test.yml"));
    assertThat(names("alertname: (\\w+)\\s+exp_alerts:\\s+- ", tests)).containsAll(alerts);
  }

  static List<String> names(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}

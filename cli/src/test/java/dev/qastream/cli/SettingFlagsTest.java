package dev.qastream.cli;

import static dev.qastream.support.settings.ClusterSettings.TOPIC_PREFIX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.SettingGroup;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.UnmatchedArgumentException;

class SettingFlagsTest {
  @TempDir Path folder;

  @Test
  void aFlagBeatsAVariableWhichBeatsTheFileWhichBeatsTheDefault() throws IOException {
    String config = Files.writeString(folder.resolve("config"), "topic-prefix=file.").toString();
    Map<String, String> variable = Map.of("QASTREAM_TOPIC_PREFIX", "variable.");

    assertThat(
            read(variable, "up", "--topic-prefix", "flag.", "--config", config).get(TOPIC_PREFIX))
        .isEqualTo("flag.");
    assertThat(read(variable, "up", "--config", config).get(TOPIC_PREFIX)).isEqualTo("variable.");
    assertThat(read(Map.of(), "up", "--config", config).get(TOPIC_PREFIX)).isEqualTo("file.");
    assertThat(read(Map.of("QASTREAM_CONFIG", config), "up").get(TOPIC_PREFIX)).isEqualTo("file.");
    assertThat(read(Map.of(), "up").get(TOPIC_PREFIX)).isEqualTo("qa.");
  }

  @Test
  void aSwitchFromTheEnvironmentCanBeTurnedOff() {
    Map<String, String> on = Map.of("QASTREAM_VERBOSE", "true");

    assertThat(read(on, "status").get(GeneralSettings.VERBOSE)).isTrue();
    assertThat(read(on, "status", "--no-verbose").get(GeneralSettings.VERBOSE)).isFalse();
    assertThat(read(on, "status", "--verbose=false").get(GeneralSettings.VERBOSE)).isFalse();
  }

  @Test
  void theHomeMayStandBeforeOrAfterTheCommand() {
    String home = folder.toString();

    assertThat(read(Map.of(), "--home", home, "status").get(GeneralSettings.HOME))
        .isEqualTo(folder);
    assertThat(read(Map.of(), "status", "--home", home).get(GeneralSettings.HOME))
        .isEqualTo(folder);
  }

  @Test
  void oneFileServesCommandsThatUseOnlySomeOfIt() throws IOException {
    String config =
        Files.writeString(folder.resolve("config"), "kafka-port=1\ntopic-prefix=a.").toString();

    assertThat(read(Map.of(), "status", "--config", config).get(TOPIC_PREFIX)).isEqualTo("a.");
  }

  @Test
  void aSecretHasNoFlag() {
    assertThatThrownBy(() -> read(Map.of(), "status", "--opensearch-password", "x"))
        .isInstanceOf(UnmatchedArgumentException.class);
  }

  private static Settings read(Map<String, String> environment, String... arguments) {
    CommandLine commandLine = new CommandLine(new RootCommand());
    SettingFlags flags = new SettingFlags(SettingGroup.installed());
    flags.addTo(commandLine);
    return flags.read(commandLine.parseArgs(arguments), environment);
  }
}

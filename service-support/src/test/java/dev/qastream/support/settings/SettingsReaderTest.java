package dev.qastream.support.settings;

import static dev.qastream.support.settings.ClusterSettings.KAFKA_PROPERTY;
import static dev.qastream.support.settings.ClusterSettings.OPENSEARCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.support.ExitCode;
import dev.qastream.support.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsReaderTest {
  @TempDir Path folder;
  private final SettingsReader reader = new SettingsReader(SettingGroup.installed());

  @Test
  void everyMistakeIsInOneReportWithItsOriginAndAHint() throws IOException {
    Path config = file("partitons=3\nchunk-retention=soon\n");
    reader
        .file(config)
        .environment(Map.of("QASTREAM_KAFAK", "a:1"))
        .flag(ServiceSettings.PARTITIONS, "0");

    assertThatThrownBy(reader::read)
        .isInstanceOfSatisfying(
            UserError.class, error -> assertThat(error.exitCode()).isEqualTo(ExitCode.USAGE))
        .hasMessageContainingAll(
            "unknown setting partitons in " + config + "; did you mean partitions?",
            "chunk-retention in " + config + " must be a duration",
            "unknown setting QASTREAM_KAFAK; did you mean QASTREAM_KAFKA?",
            "--partitions must be a whole number from 1 to 1000, not '0'");
  }

  @Test
  void variablesOfTheTestsTheLauncherAndKubernetesAreNoSettings() {
    Map<String, String> environment =
        Map.of(
            "QASTREAM_REAL_DATA", "/data",
            "QASTREAM_TEST_HOME", "/home",
            "QASTREAM_JAVA_OPTS", "-Xmx1g",
            "QASTREAM_CONSOLE_SERVICE_HOST", "127.0.0.1",
            "QASTREAM_METRICS_PORT", "tcp://127.0.0.1:9464",
            "QASTREAM_PARTITIONS", "");

    assertThat(reader.environment(environment).read()).hasToString("Settings[]");
  }

  @Test
  void clientPropertiesFromAllSourcesAreMergedByKey() throws IOException {
    Settings settings =
        reader
            .file(file("kafka-property.acks=1\nkafka-property.linger.ms=1\n"))
            .environment(Map.of("QASTREAM_KAFKA_PROPERTY_LINGER_MS", "2"))
            .flag(KAFKA_PROPERTY, "client.id=a=b")
            .read();

    assertThat(settings.get(KAFKA_PROPERTY))
        .isEqualTo(Map.of("acks", "1", "linger.ms", "2", "client.id", "a=b"));
  }

  @Test
  void aSecretIsReadFromAFileWithoutItsLineEndAndIsNeverPrinted() throws IOException {
    Settings settings =
        reader.flag(OPENSEARCH.password().secretFile(), file(" pass word\r\n").toString()).read();

    assertThat(settings.get(OPENSEARCH.password())).contains(" pass word");
    assertThat(settings.toString()).doesNotContain("pass word");
  }

  @Test
  void aPasswordInAnAddressIsRefusedAndNotRepeated() {
    for (String password : new String[] {"hunter2", "hun/ter2", "hun@ter2"}) {
      reader.flag(OPENSEARCH.url(), "https://admin:" + password + "@127.0.0.1:9200");
    }

    assertThatThrownBy(reader::read)
        .hasMessageContaining("without a user name or password")
        .hasMessageNotContainingAny("hun", "ter2");
  }

  private Path file(String content) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "settings", ""), content);
  }
}

package dev.qastream.support.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.Settings;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KafkaPropertiesTest {
  @Test
  void theUsersPropertyReachesEveryClientAndBeatsOurTuning() {
    KafkaProperties kafka = passing(Map.of("send.buffer.bytes", "7"));
    Map<String, String> tuning = Map.of("send.buffer.bytes", "1");

    assertThat(kafka.producer(tuning)).containsEntry("send.buffer.bytes", "7");
    assertThat(kafka.consumer(tuning)).containsEntry("send.buffer.bytes", "7");
    assertThat(kafka.admin(tuning)).containsEntry("send.buffer.bytes", "7");
    assertThat(kafka.streams(Map.of("producer.send.buffer.bytes", "1")))
        .containsEntry("send.buffer.bytes", "7")
        .doesNotContainKey("producer.send.buffer.bytes");
  }

  @Test
  void aPrefixedPropertyReachesItsKindOfClientOnly() {
    KafkaProperties kafka = passing(Map.of("consumer.client.rack", "a", "streams.poll.ms", "9"));

    assertThat(kafka.consumer(Map.of()))
        .containsEntry("client.rack", "a")
        .doesNotContainKey("poll.ms");
    assertThat(kafka.producer(Map.of())).doesNotContainKeys("client.rack", "consumer.client.rack");
    assertThat(kafka.streams(Map.of()))
        .containsEntry("poll.ms", "9")
        .containsEntry("consumer.client.rack", "a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Module required password=a hunter2;", "Module hunter2;", "hunter2"})
  void aMistypedLoginIsRefusedWithoutQuotingIt(String login) {
    assertThatThrownBy(() -> passing(Map.of("sasl.jaas.config", login)))
        .hasMessageContaining("sasl.jaas.config is not valid")
        .hasMessageNotContaining("hunter2")
        .hasNoCause();
  }

  private static KafkaProperties passing(Map<String, String> properties) {
    return new KafkaProperties(
        "127.0.0.1:1", Settings.defaults().with(ClusterSettings.KAFKA_PROPERTY, properties));
  }
}

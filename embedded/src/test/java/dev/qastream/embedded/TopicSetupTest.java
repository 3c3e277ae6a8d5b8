package dev.qastream.embedded;

import static dev.qastream.support.kafka.KafkaFailures.await;
import static dev.qastream.support.settings.ServiceSettings.PARTITIONS;
import static dev.qastream.support.settings.ServiceSettings.REPLICATION_FACTOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.embedded.testing.TestCluster;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.kafka.TopicLayout;
import dev.qastream.support.kafka.TopicSetup;
import dev.qastream.support.settings.Settings;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TopicSetupTest {
  private final ServiceContext context =
      new ServiceContext(TestCluster.shared().newKafkaSettings(), Clock.systemUTC());

  @AfterEach
  void close() {
    context.close();
  }

  @Test
  void createsEachTopicWithItsCleanup() {
    assertThat(context.ensureTopics()).isEqualTo(new TopicLayout(2, 1));

    assertThat(await(context.admin().listTopics().names())).containsAll(context.topics().all());
    assertThat(cleanup(context.topics().chunks())).isEqualTo("delete");
    assertThat(cleanup(context.topics().feedback())).isEqualTo("delete");
    assertThat(cleanup(context.topics().answers())).isEqualTo("compact");
  }

  @Test
  void followsExistingTopicsUnlessASettingContradictsThem() {
    context.ensureTopics();

    assertThat(ensure(Settings.defaults()).partitions()).isEqualTo(2);
    assertThatThrownBy(() -> ensure(Settings.defaults().with(PARTITIONS, 6)))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("--partitions is 6, but " + context.topics().chunks() + " has 2");
  }

  @Test
  void explainsATopicThatWouldLoseEvents() {
    NewTopic byTime = new NewTopic(context.topics().questions(), 2, (short) 1);
    await(context.admin().createTopics(List.of(byTime)).all());

    assertThatThrownBy(context::ensureTopics)
        .isInstanceOf(UserError.class)
        .hasMessageContaining(byTime.name() + " has cleanup.policy=delete");
  }

  @Test
  void explainsMoreCopiesThanBrokers() {
    assertThatThrownBy(() -> ensure(Settings.defaults().with(REPLICATION_FACTOR, Optional.of(3))))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("replication factor");
  }

  private TopicLayout ensure(Settings settings) {
    return new TopicSetup(context.admin(), context.topics(), settings).ensure();
  }

  private String cleanup(String topic) {
    ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    var configs = await(context.admin().describeConfigs(List.of(resource)).all());
    return configs.get(resource).get("cleanup.policy").value();
  }
}

package dev.qastream.support.offsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class CommitsTest {
  @Test
  void aCommitPastTheEndOfARecreatedTopicCountsForNothing() {
    var caughtUp = new TopicPartition("answers", 0);
    var recreated = new TopicPartition("questions", 0);
    var notLookedUp = new TopicPartition("users", 0);
    var commit = new OffsetAndMetadata(10);

    var valid =
        Commits.within(
            Map.of(caughtUp, commit, recreated, commit, notLookedUp, commit),
            Map.of(caughtUp, 10L, recreated, 9L));

    assertThat(valid).containsOnlyKeys(caughtUp, notLookedUp);
  }
}

package dev.qastream.support.offsets;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Tells a group's commits from those meant for an earlier topic of the same name. */
public final class Commits {
  private Commits() {}

  /**
   * The commits that are not past their partition's end.
   *
   * @param ends as far as the group can read, looked up after the commits
   */
  public static Map<TopicPartition, OffsetAndMetadata> within(
      Map<TopicPartition, OffsetAndMetadata> committed, Map<TopicPartition, Long> ends) {
    var valid = new HashMap<>(committed);
    valid
        .entrySet()
        .removeIf(
            each -> each.getValue().offset() > ends.getOrDefault(each.getKey(), Long.MAX_VALUE));
    return valid;
  }
}

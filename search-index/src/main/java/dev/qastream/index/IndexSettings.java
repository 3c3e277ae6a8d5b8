package dev.qastream.index;

import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.SettingGroup;
import dev.qastream.support.settings.Values;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The layout of new indexes. */
public final class IndexSettings implements SettingGroup {
  public static final Setting<Integer> SHARDS =
      Setting.integer(
          "shards", 1, 1, 1024, "Primary shards of each new index; one for 5 million posts.");
  public static final Setting<Optional<Integer>> REPLICAS =
      Setting.optional(
          "replicas",
          "N",
          "a whole number from 0 to 9",
          "Further copies of each new index. Without it, one if there is a second node.",
          Values.integer(0, 9));

  @Override
  public String title() {
    return "Indexes";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SHARDS, REPLICAS);
  }

  @Override
  public Set<String> commands() {
    return Set.of("up", "reindex");
  }
}

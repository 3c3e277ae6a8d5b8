package dev.qastream.indexer;

import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.SettingGroup;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** How events are written to OpenSearch. */
public final class IndexerSettings implements SettingGroup {
  public static final Setting<Integer> THREADS =
      Setting.integer("indexer-threads", 2, 1, 64, "Bulks being built or in flight at one time.");
  public static final Setting<Long> BULK_SIZE =
      Setting.bytes(
          "indexer-bulk-size",
          "4MB",
          "1KB",
          "100MB",
          "The largest bulk request. A larger document is sent alone.");
  public static final Setting<Duration> MAX_REFRESH_DELAY =
      Setting.duration(
          "indexer-max-refresh-delay",
          "20s",
          "200ms",
          "30s",
          "The longest that an indexed event stays unsearchable during a bulk load. Posts of a small file, or of the start of a large one, wait at most 5s.");

  @Override
  public String title() {
    return "Indexer";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(THREADS, BULK_SIZE, MAX_REFRESH_DELAY);
  }

  @Override
  public Set<String> commands() {
    return Set.of("up", "verify", "reindex");
  }
}

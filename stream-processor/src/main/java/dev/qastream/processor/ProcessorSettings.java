package dev.qastream.processor;

import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.SettingGroup;
import dev.qastream.support.settings.Values;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The settings of the stream processor. */
public final class ProcessorSettings implements SettingGroup {
  public static final Setting<Optional<Integer>> THREADS =
      Setting.optional(
          "processor-threads",
          "N",
          "a whole number from 1 to 256",
          "Threads of this processor. Without it, one for every two cores, and at most one for"
              + " each partition.",
          Values.integer(1, 256));
  public static final Setting<Long> STATE_MEMORY =
      Setting.bytes(
          "state-memory",
          "192MB",
          "16MB",
          "1024GB",
          "Memory outside the heap for the caches and write buffers of all state stores.");
  public static final Setting<Boolean> PAIRS =
      Setting.bool("pairs", true, "Publish each question with its best answer to the pairs topic.");

  @Override
  public String title() {
    return "Processor";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(THREADS, STATE_MEMORY, PAIRS);
  }

  @Override
  public Set<String> commands() {
    return Set.of("up");
  }
}

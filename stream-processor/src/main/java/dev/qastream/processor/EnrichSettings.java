package dev.qastream.processor;

import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.SettingGroup;
import java.util.List;
import java.util.Set;

/** The settings that change what a post's event holds. */
public final class EnrichSettings implements SettingGroup {
  public static final Setting<Boolean> MASK_SECRETS =
      Setting.bool(
          "mask-secrets", true, "Mask vendor tokens and private keys in events and the index.");

  @Override
  public String title() {
    return "Enrichment";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MASK_SECRETS);
  }

  @Override
  public Set<String> commands() {
    return Set.of("up", "parse");
  }
}

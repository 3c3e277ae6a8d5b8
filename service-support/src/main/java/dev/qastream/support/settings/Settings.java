package dev.qastream.support.settings;

import java.util.HashMap;
import java.util.Map;

/** The checked values of the settings. Immutable; {@link SettingsReader} makes one from input. */
public final class Settings {
  private final Map<String, Object> given;

  private Settings(Map<String, Object> given) {
    this.given = Map.copyOf(given);
  }

  public static Settings defaults() {
    return new Settings(Map.of());
  }

  @SuppressWarnings("unchecked") // Only with() stores a value, and under its own setting's name.
  public <T> T get(Setting<T> setting) {
    Object value = given.get(setting.name());
    return value == null ? setting.parser().apply(setting.defaultText()) : (T) value;
  }

  /** Whether the user gave a value, as opposed to leaving the default. */
  public boolean isGiven(Setting<?> setting) {
    return given.containsKey(setting.name());
  }

  public <T> Settings with(Setting<T> setting, T value) {
    Map<String, Object> copy = new HashMap<>(given);
    copy.put(setting.name(), value);
    return new Settings(copy);
  }

  /** Sets a value written as a user would write it. */
  public <T> Settings withText(Setting<T> setting, String text) {
    return with(setting, setting.parser().apply(text));
  }

  /** Names only: values may be secrets. */
  @Override
  public String toString() {
    return "Settings" + given.keySet();
  }
}

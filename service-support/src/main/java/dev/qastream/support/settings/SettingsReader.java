package dev.qastream.support.settings;

import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import dev.qastream.support.settings.Setting.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Gathers settings from their sources, weakest first: the config file, the environment, the flags.
 * Every mistake is reported, in one error, and no message repeats a secret.
 */
public final class SettingsReader {
  /** Variables of the launcher and the tests, and those that Kubernetes makes for a service. */
  private static final Pattern NOT_A_SETTING =
      Pattern.compile(
          "QASTREAM_(CONFIG|JAVA_OPTS|REAL_DATA|TEST_.*"
              + "|(.*_)?SERVICE_(HOST|PORT.*)|(.*_)?PORT_\\d+_TCP.*)");

  private final Map<String, Setting<?>> known = new TreeMap<>();
  private final Map<String, Setting<?>> secretsByFileSetting = new HashMap<>();
  private final List<String> problems = new ArrayList<>();
  private Settings settings = Settings.defaults();

  public SettingsReader(List<SettingGroup> groups) {
    groups.stream().flatMap(group -> group.settings().stream()).forEach(this::declare);
  }

  private void declare(Setting<?> setting) {
    if (known.put(setting.name(), setting) != null) {
      throw new IllegalStateException("The setting " + setting.name() + " is declared twice");
    }
    if (setting.kind() == Kind.SECRET) {
      declare(setting.secretFile());
      secretsByFileSetting.put(setting.secretFile().name(), setting);
    }
  }

  /** Reads a file of {@code key=value} lines. */
  public SettingsReader file(Path file) {
    PropertiesFile.read(file).forEach((key, value) -> accept(key, value, key + " in " + file));
    return this;
  }

  public SettingsReader environment(Map<String, String> environment) {
    new TreeMap<>(environment).forEach(this::variable);
    return this;
  }

  /** Takes a flag's value; for a properties setting that is one {@code key=value}. */
  public SettingsReader flag(Setting<?> setting, String value) {
    int equals = value.indexOf('=');
    if (setting.kind() != Kind.PROPERTIES) {
      accept(setting.name(), value, setting.flag());
    } else if (equals > 0) {
      addEntry(setting, value.substring(0, equals), value.substring(equals + 1));
    } else {
      problems.add(setting.flag() + " must be key=value");
    }
    return this;
  }

  public Settings read() {
    if (!problems.isEmpty()) {
      throw UserError.usage(String.join("\n", problems));
    }
    return settings;
  }

  private void variable(String variable, String value) {
    boolean foreign = NOT_A_SETTING.matcher(variable).matches() || value.startsWith("tcp://");
    if (!variable.startsWith("QASTREAM_") || foreign || value.isEmpty()) {
      return;
    }
    for (Setting<?> setting : known.values()) {
      String prefix = setting.variable() + "_";
      if (setting.kind() == Kind.PROPERTIES && variable.startsWith(prefix)) {
        String key = variable.substring(prefix.length()).toLowerCase(Locale.ROOT);
        addEntry(setting, key.replace('_', '.'), value);
        return;
      }
      if (variable.equals(setting.variable())) {
        accept(setting.name(), value, variable);
        return;
      }
    }
    List<String> variables = known.values().stream().map(Setting::variable).toList();
    problems.add("unknown setting " + variable + Spelling.hint(variable, variables));
  }

  private void accept(String key, String value, String origin) {
    int dot = key.indexOf('.');
    Setting<?> setting = known.get(dot < 0 ? key : key.substring(0, dot));
    if (setting == null || (dot >= 0 && setting.kind() != Kind.PROPERTIES)) {
      problems.add("unknown setting " + origin + Spelling.hint(key, known.keySet()));
    } else if (setting.kind() != Kind.PROPERTIES) {
      set(setting, value, origin);
    } else if (dot >= 0) {
      addEntry(setting, key.substring(dot + 1), value);
    } else {
      problems.add(
          origin
              + " needs a key, as in "
              + key
              + ".some.key or "
              + setting.variable()
              + "_SOME_KEY");
    }
  }

  private void set(Setting<?> setting, String value, String origin) {
    try {
      settings = settings.withText(setting, setting.kind() == Kind.SECRET ? value : value.strip());
    } catch (IllegalArgumentException e) {
      String shown = value.replaceFirst("(?s)^(\\w+://)?.*@", "$1***@");
      problems.add(origin + " must be " + setting.allowed() + ", not '" + shown + "'");
      return;
    }
    Setting<?> secret = secretsByFileSetting.get(setting.name());
    if (secret != null) {
      Optional<Path> file = settings.get(secret.secretFile());
      file.ifPresent(path -> readSecret(secret, path, origin));
    }
  }

  private void readSecret(Setting<?> secret, Path file, String origin) {
    try {
      String value = Files.readString(file).replaceFirst("[\r\n]+$", "");
      if (value.isEmpty()) {
        problems.add(origin + " names an empty file, " + file);
      }
      settings = settings.withText(secret, value);
    } catch (IOException e) {
      problems.add(origin + ": cannot read " + file + ": " + Causes.describe(e));
    }
  }

  @SuppressWarnings("unchecked") // Setting.properties() is the only maker of this kind.
  private void addEntry(Setting<?> setting, String key, String value) {
    Setting<Map<String, String>> properties = (Setting<Map<String, String>>) setting;
    Map<String, String> entries = new HashMap<>(settings.get(properties));
    entries.put(key, value);
    settings = settings.with(properties, Map.copyOf(entries));
  }
}

package dev.qastream.cli;

import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.Setting.Kind;
import dev.qastream.support.settings.SettingGroup;
import dev.qastream.support.settings.Settings;
import dev.qastream.support.settings.SettingsReader;
import dev.qastream.support.settings.Values;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Gives each command the flags of its settings, and reads the settings of a parsed command line.
 */
final class SettingFlags {
  static final String CONFIG_FLAG = "--config";
  static final String CONFIG_VARIABLE = "QASTREAM_CONFIG";

  private record Binding(Setting<?> setting, boolean negated) {}

  private final List<SettingGroup> groups;
  private final IdentityHashMap<OptionSpec, Binding> bindings = new IdentityHashMap<>();

  SettingFlags(List<SettingGroup> groups) {
    this.groups = groups;
  }

  void addTo(CommandLine root) {
    add(root.getCommandSpec(), new GeneralSettings());
    root.getSubcommands().forEach(this::addTo);
  }

  private void addTo(String topLevelName, CommandLine command) {
    for (SettingGroup group : groups) {
      if (group.commands().contains(topLevelName)) {
        add(command.getCommandSpec(), group);
      }
    }
    command.getSubcommands().values().forEach(nested -> addTo(topLevelName, nested));
  }

  /** The options are hidden from picocli's list: {@link SettingsHelp} shows them by group. */
  private void add(CommandSpec command, SettingGroup group) {
    if (command.findOption(CONFIG_FLAG) == null) {
      command.addOption(OptionSpec.builder(CONFIG_FLAG).type(Path.class).hidden(true).build());
    }
    for (Setting<?> declared : group.settings()) {
      Setting<?> setting = declared.kind() == Kind.SECRET ? declared.secretFile() : declared;
      OptionSpec.Builder option = OptionSpec.builder(setting.flag());
      if (setting.kind() == Kind.SWITCH) {
        bind(command, option.type(boolean.class), new Binding(setting, false));
        OptionSpec.Builder negation = OptionSpec.builder("--no-" + setting.name());
        bind(command, negation.type(boolean.class), new Binding(setting, true));
      } else {
        option.type(String[].class).arity("1").paramLabel(setting.label());
        bind(command, option, new Binding(setting, false));
      }
    }
  }

  private void bind(CommandSpec command, OptionSpec.Builder builder, Binding binding) {
    OptionSpec option = builder.hidden(true).build();
    command.addOption(option);
    bindings.put(option, binding);
  }

  Settings read(ParseResult parsed, Map<String, String> environment) {
    List<OptionSpec> given =
        parsed.asCommandLineList().stream()
            .flatMap(command -> command.getParseResult().matchedOptionsSet().stream())
            .toList();
    String config = environment.getOrDefault(CONFIG_VARIABLE, "");
    for (OptionSpec option : given) {
      if (option.longestName().equals(CONFIG_FLAG)) {
        config = option.<Path>getValue().toString();
      }
    }
    SettingsReader reader = new SettingsReader(groups);
    if (!config.isEmpty()) {
      reader.file(Values.path(config));
    }
    reader.environment(environment);
    for (OptionSpec option : given) {
      Binding binding = bindings.get(option);
      if (binding != null) {
        values(option, binding).forEach(value -> reader.flag(binding.setting(), value));
      }
    }
    return reader.read();
  }

  private static List<String> values(OptionSpec option, Binding binding) {
    if (binding.setting().kind() != Kind.SWITCH) {
      return option.originalStringValues();
    }
    boolean value = option.<Boolean>getValue();
    return List.of(Boolean.toString(value != binding.negated()));
  }
}

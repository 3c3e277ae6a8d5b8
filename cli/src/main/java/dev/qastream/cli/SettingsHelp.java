package dev.qastream.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.SettingGroup;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.Model.CommandSpec;

/** The part of a command's help that lists its settings, under a heading for each group. */
final class SettingsHelp {
  private static final String SECTION = "settings";
  private static final int FLAG_COLUMNS = 34;

  private SettingsHelp() {}

  /** Applies to the subcommands as well. */
  static void addTo(CommandLine root, List<SettingGroup> groups) {
    List<String> sections = new ArrayList<>(root.getHelpSectionKeys());
    sections.add(sections.indexOf(SECTION_KEY_OPTION_LIST) + 1, SECTION);
    var renderers = root.getHelpSectionMap();
    renderers.put(SECTION, help -> render(help, groups));
    root.setHelpSectionKeys(sections).setHelpSectionMap(renderers);
  }

  /** How a setting is written on the command line. */
  static String usage(Setting<?> setting) {
    return switch (setting.kind()) {
      case SWITCH ->
          setting.defaultText().equals("true") ? "--[no-]" + setting.name() : setting.flag();
      case SECRET -> usage(setting.secretFile());
      case VALUE, PROPERTIES -> setting.flag() + "=" + setting.label();
    };
  }

  private static String render(Help help, List<SettingGroup> groups) {
    CommandSpec command = help.commandSpec();
    if (command.parent() == null) {
      return "";
    }
    while (command.parent().parent() != null) {
      command = command.parent();
    }
    StringBuilder text = new StringBuilder();
    for (SettingGroup group : groups) {
      if (group.commands().contains(command.name())) {
        text.append('\n').append(group.title()).append(":\n").append(table(help, group));
      }
    }
    return text.isEmpty()
        ? ""
        : text
            + "\nA setting under a heading may also be a variable, as in QASTREAM_HOME, or a\nname=value line in the --config file.\n";
  }

  private static TextTable table(Help help, SettingGroup group) {
    int width = help.commandSpec().usageMessage().width();
    TextTable table =
        TextTable.forColumns(
            help.colorScheme(),
            new Column(FLAG_COLUMNS, 6, Column.Overflow.SPAN),
            new Column(width - FLAG_COLUMNS, 1, Column.Overflow.WRAP));
    group.settings().forEach(setting -> table.addRowValues(usage(setting), describe(setting)));
    if (group instanceof GeneralSettings) {
      table.addRowValues(SettingFlags.CONFIG_FLAG + "=FILE", "A file of settings.");
    }
    return table;
  }

  private static String describe(Setting<?> setting) {
    String text = setting.description();
    if (setting.kind() == Setting.Kind.SECRET) {
      return text + " From this file or from " + setting.variable() + ".";
    }
    if (setting.allowed().startsWith("one of")) {
      text += " One" + setting.allowed().substring("one".length()) + ".";
    }
    boolean obvious = setting.defaultText().isEmpty() || setting.defaultText().equals("false");
    return obvious ? text : text + " Default: " + setting.defaultText();
  }
}

package dev.qastream.cli;

import static java.util.stream.Collectors.joining;

import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.SettingGroup;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes {@code docs/reference.md} from the declarations of the commands and the settings. */
@Command(name = "reference", description = "Prints every command and setting, as Markdown.")
final class ReferenceCommand implements Printout {
  private static final String INTRODUCTION =
      """
      # Commands and settings

      This page is generated: `./qastream reference > docs/reference.md`.

      Results go to stdout, progress and logs to stderr, both in UTF-8. Every command takes `--help`.

      | exit code | meaning |
      |---|---|
      | 0 | done |
      | 1 | failed |
      | 2 | wrong usage |
      | 3 | done, with rejected records |

      """;

  private static final String SETTINGS =
      """
      ## Settings

      A setting is taken from the first of these that gives it:

      | source | example |
      |---|---|
      | a flag | `--topic-prefix beer.` |
      | a variable | `QASTREAM_TOPIC_PREFIX=beer.` |
      | the properties file named by `--config FILE` or `QASTREAM_CONFIG` | `topic-prefix=beer.` |
      | its default | |

      - An unknown key or `QASTREAM_*` variable is an error. An empty variable counts as not set.
      - A switch is `--name` or `--no-name`; elsewhere it is `true` or `false`.
      - A secret has no flag, since other users of the machine can read a command line. Give its \
      variable, or name a file that holds it with `--NAME-file`.
      - A `KEY=VALUE` setting may be repeated. `--kafka-property linger.ms=5` is \
      `QASTREAM_KAFKA_PROPERTY_LINGER_MS=5` as a variable and `kafka-property.linger.ms=5` in the file.

      The start script reads `JAVA_HOME`, and passes `JAVA_OPTS` and then `QASTREAM_JAVA_OPTS` to the \
      JVM. `NO_COLOR` turns colour off.
      """;

  @Override
  public String text(CommandLine root) {
    List<SettingGroup> groups = SettingGroup.installed();
    StringBuilder page = new StringBuilder(INTRODUCTION).append("## Commands\n");
    root.getSubcommands()
        .forEach(
            (name, command) -> {
              List<SettingGroup> its =
                  groups.stream().filter(group -> group.commands().contains(name)).toList();
              leaves(command).forEach(leaf -> page.append(command(leaf, its)));
            });
    page.append('\n').append(SETTINGS);
    groups.forEach(group -> page.append(group(group)));
    return page.toString();
  }

  private static Stream<CommandSpec> leaves(CommandLine command) {
    return command.getSubcommands().isEmpty()
        ? Stream.of(command.getCommandSpec())
        : command.getSubcommands().values().stream().flatMap(ReferenceCommand::leaves);
  }

  private static String command(CommandSpec command, List<SettingGroup> groups) {
    StringBuilder text = new StringBuilder("\n### ").append(command.qualifiedName()).append("\n\n");
    text.append(prose(command.usageMessage().description())).append('\n');
    List<ArgSpec> arguments =
        Stream.<ArgSpec>concat(command.positionalParameters().stream(), command.options().stream())
            .filter(argument -> !argument.hidden() && !argument.inherited())
            .toList();
    if (!arguments.isEmpty()) {
      text.append("\n| argument | meaning |\n|---|---|\n");
      arguments.forEach(each -> text.append(row(code(usage(each)), prose(each.description()))));
    }
    if (!groups.isEmpty()) {
      text.append(
          groups.stream()
              .map(ReferenceCommand::link)
              .collect(joining(", ", "\nSettings: ", ".\n")));
    }
    return text.toString();
  }

  private static String usage(ArgSpec argument) {
    if (argument instanceof OptionSpec option) {
      String names = String.join(", ", option.names());
      return option.arity().max() == 0 ? names : names + " " + option.paramLabel();
    }
    String label = argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
    return argument.arity().min() == 0 ? "[" + label + "]" : label;
  }

  private static String link(SettingGroup group) {
    String anchor = group.title().toLowerCase(Locale.ROOT).replace(' ', '-');
    return "[" + group.title() + "](#" + anchor + ")";
  }

  private static String group(SettingGroup group) {
    StringBuilder text = new StringBuilder("\n### ").append(group.title()).append("\n\n");
    text.append("| setting | default | values | meaning |\n|---|---|---|---|\n");
    for (Setting<?> setting : group.settings()) {
      String values = setting.kind() == Setting.Kind.SECRET ? "a secret" : setting.allowed();
      text.append(
          row(
              code(setting.name()),
              code(setting.defaultText()),
              prose(values),
              prose(setting.description())));
    }
    return text.toString();
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }

  private static String code(String text) {
    return text.isEmpty() ? "" : "`" + text + "`";
  }

  /** Help text as one line of Markdown. */
  private static String prose(String... lines) {
    return String.join(" ", lines)
        .replace("%n", " ")
        .replaceAll("\\s+", " ")
        .replaceAll("[<*]", "\\\\$0")
        .strip();
  }
}

package dev.qastream.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(
    name = "completion",
    description = {
      "Prints the completion script for bash and zsh.",
      "Load it with: source <(qastream completion)"
    })
final class CompletionCommand implements Printout {
  @Override
  public String text(CommandLine root) {
    return AutoComplete.bash(
        root.getCommandName(), new CommandLine(visible(root.getCommandSpec())));
  }

  /** A copy with the settings' flags unhidden, since picocli completes no hidden option. */
  private static CommandSpec visible(CommandSpec command) {
    CommandSpec copy = CommandSpec.create().name(command.name());
    for (OptionSpec option : command.options()) {
      copy.addOption(
          OptionSpec.builder(option.names())
              .type(option.type())
              .arity(option.arity())
              .paramLabel(option.paramLabel())
              .completionCandidates(option.completionCandidates())
              .build());
    }
    command.positionalParameters().forEach(path -> copy.addPositional(path.toBuilder().build()));
    command
        .subcommands()
        .forEach((name, nested) -> copy.addSubcommand(name, visible(nested.getCommandSpec())));
    return copy;
  }
}

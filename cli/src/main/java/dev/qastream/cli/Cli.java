package dev.qastream.cli;

import dev.qastream.support.ExitCode;
import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.SettingGroup;
import dev.qastream.support.settings.Settings;
import dev.qastream.support.terminal.Terminal;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParseResult;

/** Runs one command line: parses it, reads the settings, and turns failures into messages. */
public final class Cli {
  private static final int HELP_WIDTH = 100;

  private final Invocation invocation;
  private final CommandLine commandLine = new CommandLine(new RootCommand());
  private final SettingFlags flags;

  public Cli(Invocation invocation) {
    this.invocation = invocation;
    List<SettingGroup> groups = SettingGroup.installed();
    flags = new SettingFlags(groups);
    flags.addTo(commandLine);
    SettingsHelp.addTo(commandLine, groups);
    commandLine
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(HELP_WIDTH);
  }

  /** Returns the exit code; never throws. */
  public int run(String... args) {
    Terminal terminal = invocation.terminal();
    boolean verbose = false;
    try {
      ParseResult parsed = commandLine.parseArgs(args);
      if (printHelp(parsed)) {
        return ExitCode.DONE;
      }
      List<CommandLine> path = parsed.asCommandLineList();
      CommandLine chosen = path.get(path.size() - 1);
      if (chosen.getCommand() instanceof Printout printout) {
        terminal.print(printout.text(commandLine));
        return ExitCode.DONE;
      }
      if (!(chosen.getCommand() instanceof BaseCommand command)) {
        terminal.err().print(chosen.getUsageMessage(Ansi.OFF));
        return ExitCode.USAGE;
      }
      Settings settings = flags.read(parsed, invocation.environment());
      verbose = settings.get(GeneralSettings.VERBOSE);
      int exitCode = command.execute(invocation, settings);
      terminal.flush();
      return exitCode;
    } catch (Exception | Error failure) {
      return new FailureReport(terminal, verbose).print(failure);
    }
  }

  private boolean printHelp(ParseResult parsed) {
    Ansi ansi = invocation.terminal().traits().colour() ? Ansi.ON : Ansi.OFF;
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isUsageHelpRequested()) {
        invocation.terminal().print(command.getUsageMessage(ansi));
        return true;
      }
      if (command.isVersionHelpRequested()) {
        invocation.terminal().println(String.join("\n", command.getCommandSpec().version()));
        return true;
      }
    }
    return false;
  }
}

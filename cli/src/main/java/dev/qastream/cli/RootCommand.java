package dev.qastream.cli;

import dev.qastream.cli.up.UpCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
    name = "qastream",
    description = "Turns Stack Exchange dumps into a stream of Avro events and a search index.",
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'qastream COMMAND --help' for a command's options.",
    subcommands = {
      UpCommand.class,
      IngestCommand.class,
      ParseCommand.class,
      SearchCommand.class,
      StatusCommand.class,
      TailCommand.class,
      DeadLettersCommand.class,
      VerifyCommand.class,
      ReindexCommand.class,
      CompletionCommand.class,
      ReferenceCommand.class
    })
final class RootCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = RootCommand.class.getPackage().getImplementationVersion();
      return new String[] {"qastream " + (version == null ? "(unpackaged)" : version)};
    }
  }
}

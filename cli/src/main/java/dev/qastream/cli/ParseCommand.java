package dev.qastream.cli;

import dev.qastream.cli.parse.FileParser;
import dev.qastream.producer.files.InputFiles;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "parse", description = "Prints the posts of files as JSON lines, with no server.")
final class ParseCommand extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files, folders, or - for stdin.")
  private List<Path> paths = List.of();

  @Override
  protected int run() {
    InputFiles.requireExisting(paths);
    try (var parser = new FileParser(settings(), terminal(), Clock.systemUTC())) {
      return parser.parse(paths, stopRequested());
    }
  }
}

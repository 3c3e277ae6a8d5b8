package dev.qastream.cli;

import dev.qastream.support.UserError;
import picocli.CommandLine.Command;

@Command(name = "parse", description = "Prints the posts of files as JSON lines, with no server.")
final class ParseCommand extends BaseCommand {
  @Override
  protected int run() {
    throw UserError.failed("this build has no parse command");
  }
}

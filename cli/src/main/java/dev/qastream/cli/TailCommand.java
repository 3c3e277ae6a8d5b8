package dev.qastream.cli;

import dev.qastream.support.UserError;
import picocli.CommandLine.Command;

@Command(name = "tail", description = "Prints a topic's events as JSON lines.")
final class TailCommand extends BaseCommand {
  @Override
  protected int run() {
    throw UserError.failed("this build has no tail command");
  }
}

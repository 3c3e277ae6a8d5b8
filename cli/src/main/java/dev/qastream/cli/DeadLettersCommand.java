package dev.qastream.cli;

import dev.qastream.support.UserError;
import picocli.CommandLine.Command;

@Command(
    name = "dead-letters",
    description = "Lists or replays the records that could not be handled.")
final class DeadLettersCommand extends BaseCommand {
  @Override
  protected int run() {
    throw UserError.failed("this build has no dead-letters command");
  }
}

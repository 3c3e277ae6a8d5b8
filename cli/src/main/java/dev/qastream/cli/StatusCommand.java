package dev.qastream.cli;

import dev.qastream.support.UserError;
import picocli.CommandLine.Command;

@Command(name = "status", description = "Shows each stage's state and lag.")
final class StatusCommand extends BaseCommand {
  @Override
  protected int run() {
    throw UserError.failed("this build has no status command");
  }
}

package dev.qastream.cli;

import dev.qastream.support.UserError;
import picocli.CommandLine.Command;

@Command(name = "verify", description = "Compares the index with the topics.")
final class VerifyCommand extends BaseCommand {
  @Override
  protected int run() {
    throw UserError.failed("this build has no verify command");
  }
}

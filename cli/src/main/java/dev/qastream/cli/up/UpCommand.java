package dev.qastream.cli.up;

import dev.qastream.cli.BaseCommand;
import dev.qastream.support.UserError;
import picocli.CommandLine.Command;

@Command(name = "up", description = "Runs the pipeline and its servers.")
public final class UpCommand extends BaseCommand {
  @Override
  protected int run() {
    throw UserError.failed("this build has no up command");
  }
}

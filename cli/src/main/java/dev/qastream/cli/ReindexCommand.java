package dev.qastream.cli;

import dev.qastream.support.UserError;
import picocli.CommandLine.Command;

@Command(name = "reindex", description = "Builds a new index from the topics and switches to it.")
final class ReindexCommand extends BaseCommand {
  @Override
  protected int run() {
    throw UserError.failed("this build has no reindex command");
  }
}

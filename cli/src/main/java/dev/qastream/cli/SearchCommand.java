package dev.qastream.cli;

import dev.qastream.support.UserError;
import picocli.CommandLine.Command;

@Command(name = "search", description = "Searches the posts.")
final class SearchCommand extends BaseCommand {
  @Override
  protected int run() {
    throw UserError.failed("this build has no search command");
  }
}

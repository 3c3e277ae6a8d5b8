package dev.qastream.cli;

import dev.qastream.support.UserError;
import picocli.CommandLine.Command;

@Command(name = "ingest", description = "Loads files, folders or standard input.")
final class IngestCommand extends BaseCommand {
  @Override
  protected int run() {
    throw UserError.failed("this build has no ingest command");
  }
}

package dev.qastream.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.index.OpenSearchFailure;
import dev.qastream.indexer.LossGuard;
import dev.qastream.indexer.reindex.Reindexer;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "reindex",
    description = {
      "Builds a new index from the topics and switches to it.",
      "Search and ingest go on meanwhile. Needs disk for a second copy of the index."
    })
final class ReindexCommand extends BaseCommand {
  @Option(
      names = {"-y", "--yes"},
      description = "Switch even if the new index lacks more than a fifth of the old.")
  boolean yes;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
  protected int run() throws InterruptedException, JsonProcessingException {
    Reindexer.Result result;
    try (ServiceContext context = connect();
        var reindexer = new Reindexer(context, terminal()::note)) {
      stopRequested().thenRun(reindexer::cancel);
      result = reindexer.run(new LossGuard(yes));
    } catch (OpenSearchFailure e) {
      throw UserError.failed(String.valueOf(e.getMessage()), e);
    }
    if (json) {
      terminal().println(new ObjectMapper().writeValueAsString(result));
    } else {
      result.indexes().forEach(built -> terminal().println(describe(built)));
    }
    if (result.rejected() > 0) {
      terminal().note("records left out, since they can never be indexed: " + result.rejected());
      return ExitCode.REJECTED_RECORDS;
    }
    return ExitCode.DONE;
  }

  private static String describe(Reindexer.Built built) {
    return String.format(
        Locale.ROOT,
        "%s is now %s, with %,d document%s",
        built.alias(),
        built.index(),
        built.documents(),
        built.documents() == 1 ? "" : "s");
  }
}

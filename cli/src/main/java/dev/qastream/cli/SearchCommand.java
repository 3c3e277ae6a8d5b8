package dev.qastream.cli;

import dev.qastream.index.Json;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.index.OpenSearchFailure;
import dev.qastream.index.query.BadQueryException;
import dev.qastream.index.search.SearchRequest;
import dev.qastream.index.search.SearchResult;
import dev.qastream.index.search.Searcher;
import dev.qastream.index.terminal.ResultPage;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.home.Endpoints;
import dev.qastream.support.settings.ClusterSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "search",
    description = "Searches the posts.",
    modelTransformer = SearchCommand.MinusIsText.class)
final class SearchCommand extends BaseCommand {
  /** Lets {@code -word} and {@code -[tag]} stand in the query without a {@code --} before them. */
  static final class MinusIsText implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      command
          .parser()
          .unmatchedOptionsArePositionalParams(true)
          .posixClusteredShortOptionsAllowed(false);
      return command;
    }
  }

  /** Takes {@code -hops} as it is, which picocli would refuse for beginning like {@code -h}. */
  static final class NextWord implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec query, CommandSpec command) {
      query.<List<String>>getValue().add(arguments.pop());
    }
  }

  @Parameters(
      paramLabel = "QUERY",
      arity = "1..*",
      parameterConsumer = NextWord.class,
      description =
          "Words, \"a phrase\", -word, prefix*, [tag], title:, code:, is:answer, score:5,"
              + " created:2021 and more, as on Stack Overflow.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--json", description = "Prints the reply of the HTTP API.")
  private boolean json;

  @Option(names = "--size", paramLabel = "N", description = "Results a page: 10, at most 100.")
  private @Nullable String size;

  @Option(
      names = "--sort",
      paramLabel = "ORDER",
      description = "relevance (the default), score, newest, oldest or active.")
  private @Nullable String sort;

  @Option(
      names = "--after",
      paramLabel = "NEXT",
      description = "Shows the next page; the page before gives the value.")
  private @Nullable String after;

  @Override
  protected int run() {
    SearchResult result = search();
    if (json) {
      terminal().println(Json.forTerminal(result));
    } else {
      terminal().print(new ResultPage(terminal().traits()).render(result));
    }
    return ExitCode.DONE;
  }

  private SearchResult search() {
    try (ServiceContext context = context()) {
      SearchRequest request = SearchRequest.of(query(), size, sort, after);
      if (!settings().isGiven(ClusterSettings.OPENSEARCH.url())
          && context.home().isStopped(Endpoints.OPENSEARCH)) {
        throw context.home().notRunning(Endpoints.OPENSEARCH);
      }
      try (OpenSearchConnection connection = OpenSearchConnection.open(context)) {
        return new Searcher(connection, context).search(request);
      }
    } catch (BadQueryException e) {
      throw UserError.usage(String.valueOf(e.getMessage()));
    } catch (OpenSearchFailure e) {
      throw UserError.failed(String.valueOf(e.getMessage()), e);
    }
  }

  /** Among several arguments, a lone {@code --name} is more likely a mistyped flag than text. */
  private String query() {
    for (String word : words) {
      if (words.size() > 1 && word.matches("--[a-z][\\w-]*(=\\S*)?")) {
        throw UserError.usage(
            "unknown option " + word + "; to search for it, put the whole query in quotes");
      }
    }
    return String.join(" ", words);
  }
}

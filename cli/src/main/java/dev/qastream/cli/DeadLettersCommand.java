package dev.qastream.cli;

import dev.qastream.indexer.Redelivery;
import dev.qastream.producer.letters.LetterLog;
import dev.qastream.producer.letters.LetterText;
import dev.qastream.producer.letters.Replay;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.EventJson;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.terminal.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "dead-letters",
    description = "Lists, replays or drops the records that could not be handled.",
    subcommands = {
      DeadLettersCommand.ListLetters.class,
      DeadLettersCommand.ReplayLetters.class,
      DeadLettersCommand.DropLetters.class
    })
final class DeadLettersCommand {
  abstract static class OnLetters extends BaseCommand {
    @Parameters(paramLabel = "ID", description = "Only these letters.")
    List<String> ids = new ArrayList<>();

    /** Returns how many letters there were. */
    final long visit(ServiceContext context, Consumer<List<DeadLetter>> visitor) {
      long[] count = {0};
      new LetterLog(context, terminal()::note)
          .read(Set.copyOf(ids), visitor.andThen(letters -> count[0] += letters.size()));
      return count[0];
    }
  }

  @Command(name = "list", description = "Shows the dead letters, oldest first.")
  static final class ListLetters extends OnLetters {
    @Option(names = "--json", description = "Print each letter, whole, as a line of JSON.")
    boolean json;

    @Override
    protected int run() {
      try (ServiceContext context = connect()) {
        if (visit(context, letters -> letters.forEach(this::print)) == 0) {
          terminal().note("no dead letters");
        }
      }
      return ExitCode.DONE;
    }

    private void print(DeadLetter letter) {
      terminal()
          .println(
              json
                  ? SafeText.line(EventJson.toJson(letter))
                  : LetterText.of(letter, !ids.isEmpty()));
    }
  }

  @Command(name = "replay", description = "Tries the dead letters again; those that fail stay.")
  static final class ReplayLetters extends OnLetters {
    @Override
    protected int run() {
      try (ServiceContext context = connect();
          var replay =
              new Replay(
                  context,
                  events -> Redelivery.retry(context, events, terminal()::note),
                  terminal()::note)) {
        visit(context, replay::replay);
        terminal().println(replay.succeeded() + " replayed, " + replay.failed() + " still failing");
        return replay.failed() == 0 ? ExitCode.DONE : ExitCode.REJECTED_RECORDS;
      }
    }
  }

  @Command(name = "drop", description = "Removes dead letters without trying them again.")
  static final class DropLetters extends OnLetters {
    @Option(names = "--all", description = "Remove every letter.")
    boolean all;

    @Override
    protected int run() {
      if (all != ids.isEmpty()) {
        throw UserError.usage("give either the ids of the letters to drop, or --all");
      }
      try (ServiceContext context = connect()) {
        terminal().println(visit(context, letters -> Replay.drop(context, letters)) + " dropped");
      }
      return ExitCode.DONE;
    }
  }
}

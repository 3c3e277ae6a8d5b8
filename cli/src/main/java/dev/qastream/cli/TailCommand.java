package dev.qastream.cli;

import dev.qastream.cli.tail.TopicTail;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tail", description = "Prints a topic's records as JSON lines.")
final class TailCommand extends BaseCommand {
  @Parameters(
      paramLabel = "TOPIC",
      description =
          "questions, answers, comments, users, pairs, sources, dead-letters or chunks, with or"
              + " without the topic prefix.")
  private String topic = "";

  @Option(names = "--from-beginning", description = "Start with the oldest record, not the next.")
  private boolean fromBeginning;

  @Option(names = "--until-end", description = "Stop at the records that exist now.")
  private boolean untilEnd;

  @Override
  protected int run() {
    try (ServiceContext context = connect();
        var tail = new TopicTail(context, topic, terminal())) {
      if (untilEnd && !fromBeginning) {
        terminal().note("starting at the end, so there is nothing to print; add --from-beginning");
      }
      tail.print(fromBeginning, untilEnd, stopRequested());
    }
    return ExitCode.DONE;
  }
}

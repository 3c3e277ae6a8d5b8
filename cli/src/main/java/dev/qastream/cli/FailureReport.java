package dev.qastream.cli;

import dev.qastream.schemas.RegistryRefusedException;
import dev.qastream.schemas.RegistryUnavailableException;
import dev.qastream.support.Causes;
import dev.qastream.support.ExitCode;
import dev.qastream.support.UserError;
import dev.qastream.support.kafka.KafkaFailures;
import dev.qastream.support.terminal.OutputFailedException;
import dev.qastream.support.terminal.SafeText;
import dev.qastream.support.terminal.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.errors.TimeoutException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words a command's failure for the user, and picks the exit code. */
record FailureReport(Terminal terminal, boolean verbose) {
  int print(Throwable failure) {
    try {
      terminal.flush();
    } catch (OutputFailedException e) {
      // Results that cannot be written change nothing about the report.
    }
    Optional<OutputFailedException> output = Causes.find(failure, OutputFailedException.class);
    if (output.isPresent() && output.get().isClosedPipe()) {
      return ExitCode.DONE;
    }
    UserError error = explain(failure);
    String.valueOf(error.getMessage()).lines().forEach(line -> terminal.note("qastream: " + line));
    if (verbose) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.err().print(SafeText.block(trace.toString()));
    }
    return error.exitCode();
  }

  private static UserError explain(Throwable failure) {
    return Causes.find(failure, UserError.class)
        .or(() -> Causes.find(failure, ParameterException.class).map(FailureReport::wrongUsage))
        .or(() -> KafkaFailures.permanent(failure))
        .or(() -> as(failure, OutputFailedException.class, "cannot write the output: "))
        .or(() -> as(failure, RegistryRefusedException.class, ""))
        .or(() -> as(failure, RegistryUnavailableException.class, ""))
        .or(
            () ->
                as(
                    failure,
                    TimeoutException.class,
                    "Kafka did not answer in time; check its address and 'qastream status': "))
        .or(
            () ->
                as(
                    failure,
                    OutOfMemoryError.class,
                    "out of memory; raise -Xmx in QASTREAM_JAVA_OPTS: "))
        .orElseGet(() -> UserError.failed(Causes.describe(failure) + " (--verbose shows where)"));
  }

  private static Optional<UserError> as(
      Throwable failure, Class<? extends Throwable> type, String introduction) {
    return Causes.find(failure, type).map(e -> UserError.failed(introduction + e.getMessage()));
  }

  private static UserError wrongUsage(ParameterException e) {
    List<String> close = e instanceof UnmatchedArgumentException u ? u.getSuggestions() : List.of();
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    String hint = close.isEmpty() ? "" : "; did you mean " + close.get(0) + "?";
    return UserError.usage(e.getMessage() + hint + " (see '" + command + " --help')");
  }
}

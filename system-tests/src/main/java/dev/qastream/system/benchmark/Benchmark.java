package dev.qastream.system.benchmark;

import dev.qastream.cli.log.Logging;
import dev.qastream.support.settings.Settings;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code system-tests/benchmark}. */
@Command(
    name = "benchmark",
    description = "Measures qastream with everything embedded. Needs Linux and a JDK.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      LoadBenchmark.class,
      LatencyBenchmark.class,
      SearchSpeedBenchmark.class,
      SearchQualityBenchmark.class,
      IndexCostBenchmark.class
    })
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] arguments) {
    Logging.forCommand(Settings.defaults());
    System.exit(new CommandLine(new Benchmark()).execute(arguments));
  }

  static void print(String label, String format, Object... values) {
    System.out.printf(Locale.ROOT, "%-42s%s%n", label, String.format(Locale.ROOT, format, values));
  }
}

package dev.qastream.cli;

import dev.qastream.support.terminal.Terminal;
import java.util.Locale;

/** The entry point of {@code qastream}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    System.setProperty("java.util.logging.manager", "org.apache.logging.log4j.jul.LogManager");
    StopSignal stop = StopSignal.ofThisProcess();
    stop.exit(new Cli(new Invocation(Terminal.system(), System.getenv(), stop)).run(args));
  }
}

package dev.qastream.cli;

import dev.qastream.support.terminal.Terminal;

/** The entry point of {@code qastream}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    StopSignal stop = StopSignal.ofThisProcess();
    stop.exit(new Cli(new Invocation(Terminal.system(), System.getenv(), stop)).run(args));
  }
}

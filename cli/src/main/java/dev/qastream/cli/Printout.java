package dev.qastream.cli;

import picocli.CommandLine;

/** A command that only describes the command line. It reads no settings and starts no log. */
interface Printout {
  String text(CommandLine root);
}

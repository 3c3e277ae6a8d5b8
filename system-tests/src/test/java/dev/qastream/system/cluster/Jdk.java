package dev.qastream.system.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Command lines of a JDK's programs. */
record Jdk(Path home) {
  static final Jdk CURRENT = new Jdk(Path.of(System.getProperty("java.home")));

  /** A small JVM that starts fast. */
  ProcessBuilder java(Object... arguments) {
    ProcessBuilder java = tool("java", arguments);
    java.command().addAll(1, List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    return java;
  }

  ProcessBuilder tool(String name, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin").resolve(name).toString()));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    return new ProcessBuilder(command);
  }
}

package dev.qastream.system.harness;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Programs that a test needs and the build does not install. */
public final class Programs {
  private Programs() {}

  /** The first of these names on the path; skips the test where there is none. */
  public static Path require(String... names) {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    return Stream.of(names)
        .flatMap(name -> Stream.of(folders).map(folder -> Path.of(folder, name).toAbsolutePath()))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> abort(names[0] + " is not on the PATH"));
  }
}

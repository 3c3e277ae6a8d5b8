package dev.qastream.system.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The checkout that is being tested. Tests run in the folder of their module. */
public final class Project {
  private Project() {}

  public static Path root() {
    return Path.of("..").toAbsolutePath().normalize();
  }

  public static Path file(String relativePath) {
    return root().resolve(relativePath);
  }

  /** {@code bin/qastream} of the distribution that this build has made. */
  public static Path launcher() {
    Path launcher = file("cli/target/qastream/bin/qastream");
    if (!Files.isExecutable(launcher)) {
      throw new IllegalStateException(
          launcher + " is missing: these tests need the distribution, so run 'mvn verify'");
    }
    return launcher;
  }

  /** A file or folder of the real data; skips the test where there is none. */
  public static Path realData(String relativePath) {
    String folder = System.getenv().getOrDefault("QASTREAM_REAL_DATA", "");
    assumeTrue(!folder.isEmpty(), "QASTREAM_REAL_DATA does not name a folder of real data");
    return Path.of(folder).toAbsolutePath().resolve(relativePath);
  }

  /** The home of a JDK 25; skips the test where there is none. */
  public static Path jdk25() {
    String home = System.getenv().getOrDefault("QASTREAM_TEST_JDK25", "");
    assumeTrue(!home.isEmpty(), "QASTREAM_TEST_JDK25 does not name a JDK 25");
    return Path.of(home);
  }
}

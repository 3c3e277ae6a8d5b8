package dev.qastream.system.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import dev.qastream.system.harness.Running;
import dev.qastream.system.harness.SmallSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to install, each into a folder with spaces in its name. */
@Tag("interop")
class InstallTest {
  private static final SmallSite SITE = new SmallSite("installed.example", 5);

  private Path installed;
  private Path work;

  @BeforeEach
  void createFolders(@TempDir Path folder) throws IOException {
    installed = Files.createDirectories(folder.resolve("my programs"));
    work = Files.createDirectories(folder.resolve("my work"));
  }

  @Test
  void theTarballRunsTheMainJobFromAnotherFolder() {
    try (Qastream built = Qastream.in(work)) {
      String name = built.run("--version").out().strip().replace(' ', '-');
      Path tarball = Project.file("cli/target/" + name + ".tar.gz");
      assumeTrue(System.getProperty("quick") == null, "-Dquick makes no tarball");
      built
          .start(new ProcessBuilder("tar", "-xzf", tarball.toString(), "-C", installed.toString()))
          .awaitExit()
          .succeeded();
      Path root = installed.resolve(name);
      Qastream qastream = built.withLauncher(root.resolve("bin/qastream"));

      Running up = qastream.up();
      SITE.loadAndFind(qastream, work);

      up.stop().succeeded();
      assertThat(root.resolve("completion/qastream.bash")).isNotEmptyFile();
      assertThat(root.resolve("LICENSE")).content().contains("Apache License");
      assertThat(root.resolve("samples")).isNotEmptyDirectory();
    }
  }

  /** A clone has what is committed, so this test does not see other changes. */
  @Test
  void aCloneBuildsItselfOnceAndAgainWhenASourceChanges() throws IOException {
    assumeTrue(Files.exists(Project.file(".git")), "this is no git checkout");
    try (Qastream shared = Qastream.onSharedServers(work)) {
      var clone =
          new ProcessBuilder(
              "git", "clone", "-q", "file://" + Project.root(), installed.toString());
      shared.start(clone).awaitExit().succeeded();
      Qastream qastream = shared.withLauncher(installed.resolve("qastream"));

      Result first = qastream.start("--version").awaitExit(Duration.ofMinutes(10)).succeeded();
      assertThat(first.out()).hasLineCount(1).startsWith("qastream ");
      assertThat(first.err()).hasLineCount(1).contains("building");

      Running up = qastream.up();
      SITE.loadAndFind(qastream, work);
      assertThat(up.stop().succeeded().err()).doesNotContain("building");

      Files.writeString(
          installed.resolve("schemas/src/main/java/Unfinished.java"), "class Unfinished {");
      Result broken = qastream.run("--version").exitedWith(1);
      assertThat(broken.out()).isEmpty();
      assertThat(broken.err()).contains("Unfinished.java", "the build failed");
    }
  }
}

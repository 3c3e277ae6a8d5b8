package dev.qastream.system.up;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start script, and the mistakes that are caught before any server starts. */
class CommandLineTest {
  @TempDir Path folder;
  private Qastream qastream;

  @BeforeEach
  void install() {
    qastream = Qastream.in(folder);
  }

  @AfterEach
  void stop() {
    qastream.close();
  }

  @Test
  void aPortInUseGetsOneLine() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      int port = taken.getLocalPort();

      Result result = qastream.run("up", "--free-ports", "--opensearch-port", port).exitedWith(1);

      assertThat(result.out()).isEmpty();
      assertThat(result.err())
          .hasLineCount(1)
          .contains("port " + port + ", for opensearch, is in use", "--free-ports");
      assertThat(qastream.home().resolve("data")).doesNotExist();
    }
  }

  @Test
  void aMissingPathGetsOneLineAndCreatesNoHome() {
    Result result = qastream.run("up", "--free-ports", "no such folder").exitedWith(2);

    assertThat(result.err()).isEqualTo("qastream: no such folder: no such file or folder\n");
    assertThat(qastream.home()).doesNotExist();
  }

  @Test
  void aHomeOfANewerReleaseIsLeftAlone() throws IOException {
    Path stamp = Files.createDirectories(qastream.home()).resolve("home.json");
    Files.writeString(stamp, "{\"format\": 99}");

    Result result = qastream.run("up", "--free-ports").exitedWith(1);

    assertThat(result.err()).hasLineCount(1).contains("format 99", "newer");
    assertThat(qastream.home().toFile().list()).containsExactly("home.json");
  }

  @Test
  void argumentsAndMessagesAreUtf8InTheCLocale() {
    Result result =
        qastream
            .with("LC_ALL", "C")
            .shell("qastream up --free-ports \"$(printf 'caf\\303\\251-\\346\\227\\245')\"");

    assertThat(result.err()).isEqualTo("qastream: café-日: no such file or folder\n");
  }

  @Test
  void aClosedPipeEndsACommandQuietly() {
    Result result = qastream.shell("exec 3> >(:); wait $!; qastream up --help >&3");

    assertThat(result.succeeded().err()).isEmpty();
  }

  @Test
  void aFullDiskUnderStdoutIsAFailure() {
    Result result = qastream.shell("qastream --help >/dev/full").exitedWith(1);

    assertThat(result.err()).hasLineCount(1).contains("cannot write the output");
  }

  @Test
  void theUsersCollectorAndHeapReplaceOurs() {
    Result result =
        qastream
            .with("JAVA_OPTS", "-XX:+UseG1GC -Xmx999m")
            .with("QASTREAM_JAVA_OPTS", "-Xmx48m -XX:+PrintCommandLineFlags")
            .run("up", "--help")
            .succeeded();

    assertThat(result.err()).contains("-XX:+UseG1GC", "-XX:MaxHeapSize=" + (48 << 20));
  }

  @Test
  void theScriptRunsThroughALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("linked name"), Project.launcher());

    Result result = qastream.withLauncher(link).run("--version").succeeded();

    assertThat(result.out()).matches("qastream \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void aWrongJavaHomeIsNamed() {
    Result result = qastream.with("JAVA_HOME", folder).run("--version").exitedWith(1);

    assertThat(result.err()).hasLineCount(1).contains("JAVA_HOME is " + folder);
  }

  @Test
  void theShellCompletesCommandsAndSettings() {
    Path script = Project.file("cli/target/qastream/completion/qastream.bash");
    String line =
        """
        source '%s'
        offer() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
          _complete_qastream
          echo "${COMPREPLY[*]}"
        }
        offer qastream ing
        offer qastream up --free
        """;

    Result result = qastream.shell(line.formatted(script)).succeeded();

    assertThat(result.out().lines()).containsExactly("ingest", "--free-ports");
  }
}

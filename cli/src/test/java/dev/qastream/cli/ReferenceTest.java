package dev.qastream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.support.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  @Test
  void theCommittedPageIsWhatTheDeclarationsGive() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(out, System.err, Terminal.Traits.PIPED);

    int exitCode = new Cli(new Invocation(terminal, Map.of(), new StopSignal())).run("reference");

    assertThat(exitCode).isZero();
    assertThat(Path.of("../docs/reference.md"))
        .as("run: ./qastream reference > docs/reference.md")
        .usingCharset(UTF_8)
        .hasContent(out.toString(UTF_8));
  }
}

package dev.qastream.system.browser;

import dev.qastream.support.ExitCode;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A running {@code up} in which the {@link TestSite} is searchable. Tests only read from it. */
final class LoadedConsole implements AutoCloseable {
  private final Qastream qastream;

  LoadedConsole() throws IOException {
    Path folder = Files.createTempDirectory(Project.file("system-tests/target"), "console-");
    TestSite.writeTo(folder.resolve("input"));
    qastream = Qastream.onSharedServers(folder);
    try {
      qastream.up();
      qastream.run("ingest", "--wait", "input").exitedWith(ExitCode.REJECTED_RECORDS);
    } catch (RuntimeException | AssertionError e) {
      qastream.close();
      throw e;
    }
  }

  String url() {
    return qastream.console().toString();
  }

  @Override
  public void close() {
    qastream.close();
  }
}

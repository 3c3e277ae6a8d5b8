package dev.qastream.system.interop;

import dev.qastream.support.ExitCode;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts events on every topic: the samples, then a pair that ends, beside a damaged row. */
final class SampleLoad {
  static final String ENDED = "ended.qastream.example/1";

  private static final String FIRST =
      """
      <posts>
      <row Id="1" PostTypeId="1" CreationDate="2020-01-01T00:00:00" Title="Größe 🙂" Body="Why?" />
      <row Id="2" PostTypeId="2" CreationDate="2020-01-02T00:00:00" ParentId="1" Body="Because." />
      </posts>
      """;

  private static final String SECOND =
      """
      <posts>
      <row Id="2" PostTypeId="2" CreationDate="2020-01-02T00:00:00" ParentId="1" Body="Because."
          LastActivityDate="2021-01-01T00:00:00" DeletionDate="2021-01-01T00:00:00" />
      <row Id="three" PostTypeId="1" Title="No number" Body="Damaged." />
      </posts>
      """;

  private SampleLoad() {}

  static void run(Qastream qastream, Path folder) throws IOException {
    Path dump =
        Files.createDirectories(folder.resolve("ended.qastream.example")).resolve("Posts.xml");
    qastream.up();
    qastream
        .run("ingest", "--wait", Project.file("samples"), Files.writeString(dump, FIRST))
        .succeeded();
    qastream
        .run("ingest", "--wait", Files.writeString(dump, SECOND))
        .exitedWith(ExitCode.REJECTED_RECORDS);
  }
}

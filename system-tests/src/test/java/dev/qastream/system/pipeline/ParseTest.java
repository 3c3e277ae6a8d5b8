package dev.qastream.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParseTest {
  private static final Path POSTS = Project.file("samples/demo.qastream.example/Posts.xml");

  @TempDir Path folder;

  @Test
  void aDumpOnStandardInputIsOfAnUnknownSite() {
    try (Qastream qastream = Qastream.in(folder)) {
      JsonNode answer =
          qastream
              .shell("gzip -c '" + POSTS + "' | qastream parse -")
              .succeeded()
              .jsonLines()
              .get(1);

      assertThat(answer.get("id").asText()).isEqualTo("unknown/2");
      assertThat(answer.get("questionId").asText()).isEqualTo("unknown/1");
      assertThat(answer.get("createdAt").asText()).isEqualTo("2023-02-06T09:31:48.502Z");
      assertThat(answer.get("url").isNull()).isTrue();
    }
  }

  @Test
  void aDamagedRowIsNamedAndTheRestIsPrinted() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(POSTS));
    lines.set(4, lines.get(4).substring(0, 150));
    Files.write(folder.resolve("Posts.xml"), lines);

    try (Qastream qastream = Qastream.in(folder)) {
      Result result = qastream.run("parse", "Posts.xml").exitedWith(3);
      assertThat(result.err()).contains("Posts.xml:5: rejected: ");
      assertThat(result.jsonLines()).hasSize(qastream.run("parse", POSTS).jsonLines().size() - 1);
    }
  }

  @Test
  void hugeAndDeeplyNestedRowsAreRefusedUnderASmallHeap() throws IOException {
    String row = "<row Id=\"%d\" PostTypeId=\"1\" Title=\"T\" Body=\"%s\" />\n";
    Files.writeString(
        folder.resolve("Posts.xml"),
        "<posts>\n"
            + row.formatted(1, "before")
            + row.formatted(2, "x".repeat(20 << 20))
            + row.formatted(3, "&lt;div&gt;".repeat(100_000))
            + row.formatted(4, "after")
            + "</posts>");

    try (Qastream qastream = Qastream.in(folder).with("QASTREAM_JAVA_OPTS", "-Xmx256m")) {
      Result result = qastream.run("parse", "Posts.xml").exitedWith(3);
      assertThat(result.err()).contains("Posts.xml:3: rejected", "Posts.xml:4: rejected");
      assertThat(result.jsonLines())
          .extracting(post -> post.get("id").asText())
          .containsExactly("unknown/1", "unknown/4");
    }
  }

  @Test
  void aLargeRealDumpIsReadWholeOnJdk25() {
    Path dump = Project.realData("dumps/2024-04");
    try (Qastream qastream = Qastream.in(folder)) {
      int posts = qastream.run("parse", dump).succeeded().jsonLines().size();
      assertThat(
              qastream
                  .with("JAVA_HOME", Project.jdk25())
                  .run("parse", dump)
                  .succeeded()
                  .jsonLines())
          .hasSize(posts)
          .hasSizeGreaterThan(1518);
    }
  }
}

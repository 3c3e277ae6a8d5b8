package dev.qastream.formats.text;

import static dev.qastream.formats.text.Texts.posts;
import static dev.qastream.formats.text.Texts.squeezed;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealTextTest {
  @Test
  void pageGivesItsSixThreads() throws IOException {
    List<Row.Entity> posts = posts(read("text/chunk-000.txt"));

    assertThat(posts.stream().filter(Texts::isQuestion)).hasSize(6);
    assertThat(posts.get(0).fields().get(Field.TAGS)).isEqualTo(List.of("tsql"));
    assertThat(Texts.outline(posts)).startsWith("Q1 A25 Q41 A96 Q113 ").contains("Q261 A274 Q303");
  }

  /** The model was trained on these files: this shows that it fits the code, not how good it is. */
  @ParameterizedTest
  @ValueSource(strings = {"chunk-001", "chunk-002", "chunk-003", "chunk-004", "chunk-005"})
  void streamIsSplitNearItsLabelsWithNothingLost(String name) throws IOException {
    String text = read("text/" + name + ".txt");
    List<Long> labels =
        read("text-labels/" + name + ".tsv")
            .lines()
            .map(l -> Long.valueOf(l.split("\t")[0]))
            .toList();

    List<Row.Entity> posts = posts(text, 1);

    long right = posts.stream().map(Row.Entity::line).filter(labels::contains).count();
    assertThat(2.0 * right / (labels.size() + posts.size())).isGreaterThan(0.85);
    String kept = squeezed(posts.stream().map(Texts::body).collect(joining()));
    assertThat(kept.equals(squeezed(text))).as("all text is kept").isTrue();
  }

  private static String read(String file) throws IOException {
    String folder = System.getenv().getOrDefault("QASTREAM_REAL_DATA", "");
    assumeTrue(!folder.isEmpty(), "QASTREAM_REAL_DATA is not set");
    return Files.readString(Path.of(folder, file));
  }
}

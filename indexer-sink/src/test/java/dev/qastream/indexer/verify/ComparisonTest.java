package dev.qastream.indexer.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.index.IndexKind;
import dev.qastream.indexer.verify.Difference.Latest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  @Test
  void joinsOverManyFilesAndLeavesOutWhatChangedMeanwhile(@TempDir Path folder) {
    List<Difference> differences = new ArrayList<>();
    try (var comparison = new Comparison(IndexKind.POSTS, List.of("t"), 5_000_000, folder)) {
      for (int i = 0; i < 1000; i++) {
        comparison.event("q/" + i, new Latest(2, false, "t", 0, i));
        comparison.event("q/" + i, new Latest(1, true, "t", 1, i));
        comparison.document("q/" + i, i < 2 ? 3 : 2);
      }
      comparison.document("just created", 3);
      comparison.changing("just created");
      comparison.changing("q/0");

      assertThat(comparison.differences(differences::addAll))
          .isEqualTo(new Comparison.Totals(999, 999, 2));
    }
    assertThat(differences).extracting(Difference::id).containsExactly("q/1");
    assertThat(folder).isEmptyDirectory();
  }
}

package dev.qastream.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.qastream.formats.input.Input;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealDataTest {
  @ParameterizedTest
  @CsvSource({
    "dumps/2021-12/cardano.stackexchange.com/Posts.xml, 1042, 1496",
    "dumps/2020-06/beer.stackexchange.com.7z, 1029, 2277",
    "exports/api/closedQuestions.json, 500, 0",
    "exports/bigquery/posts_questions.csv, 500, 0",
    "exports/bigquery/posts_answers.csv, 0, 500",
    "exports/data-explorer/QueryResults-Questions.csv, 100, 0",
    "exports/data-explorer/QueryResults-Answers.csv, 0, 274",
    "exports/kaggle/q3_992.csv, 98, 0",
    "exports/kaggle/a3_986.csv, 0, 103"
  })
  void givesEveryPost(String file, int questions, int answers) throws IOException {
    List<Object> types =
        read(data().resolve(file)).stream()
            .filter(reading -> reading.source().table() == Table.POSTS)
            .flatMap(reading -> reading.values(Field.TYPE).stream())
            .toList();

    assertThat(types).filteredOn("question"::equals).hasSize(questions);
    assertThat(types).filteredOn("answer"::equals).hasSize(answers);
  }

  @Test
  void everyDumpIsWholeAndNamesItsSite() throws IOException {
    try (Stream<Path> paths = Files.walk(data().resolve("dumps"))) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        for (Reading reading : read(file)) {
          assertThat(reading.rejected()).as(file.toString()).isEmpty();
          assertThat(reading.ending()).as(file.toString()).isEqualTo(Ending.CLOSED);
          assertThat(file.toString()).contains("/" + reading.entry().site());
        }
      }
    }
  }

  private static List<Reading> read(Path file) throws IOException {
    return Reading.all(Input.open(file, ReadOptions.DEFAULT));
  }

  private static Path data() {
    String folder = System.getenv("QASTREAM_REAL_DATA");
    assumeTrue(folder != null, "QASTREAM_REAL_DATA is not set");
    return Path.of(folder);
  }
}

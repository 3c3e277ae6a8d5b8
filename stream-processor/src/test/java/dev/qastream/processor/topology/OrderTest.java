package dev.qastream.processor.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.specific.SpecificRecordBase;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderTest {
  private static final int QUESTIONS = 6;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void anyOrderOfRowsAndDumpsAndAnyChunkSizeGivesTheSamePostsAndPairs(int seed) {
    var random = new Random(seed);
    List<Dump> dumps = new ArrayList<>();
    for (int year = 2016; year < 2020; year++) {
      dumps.add(dump(year, random));
    }
    List<String> expected = outcome(dumps.subList(3, 4), 1 << 20);

    assertThat(outcome(dumps, 1 << 20)).isEqualTo(expected);
    Collections.shuffle(dumps, random);
    dumps.replaceAll(dump -> dump.shuffled(random));
    assertThat(outcome(dumps, 1 + random.nextInt(600))).isEqualTo(expected);
  }

  /** The same ids each year, with other titles, scores, accepted answers and parents. */
  private static Dump dump(int year, Random random) {
    var dump = new Dump(year + "-01-01");
    for (int id = 1; id <= QUESTIONS; id++) {
      String accepted = "AcceptedAnswerId=\"" + (100 + random.nextInt(30)) + "\"";
      dump.question(id, "Title " + random.nextInt(3), random.nextBoolean() ? accepted : "");
    }
    for (int id = 100; id < 130; id++) {
      String attributes =
          "Score=\"%d\" Body=\"Text %d\"".formatted(random.nextInt(4), random.nextInt(2));
      dump.answer(id, 1 + random.nextInt(QUESTIONS + 1), attributes);
    }
    return dump;
  }

  private List<String> outcome(List<Dump> dumps, int chunkBytes) {
    try (var driver = new Driver(folder, true)) {
      dumps.forEach(dump -> driver.send(dump, dump.chunks(chunkBytes)));
      List<String> state = new ArrayList<>();
      driver.posts().values().forEach(post -> state.add(content(post)));
      driver.pairs().values().forEach(pair -> state.add(content(pair)));
      return state;
    }
  }

  private static String content(SpecificRecordBase event) {
    Set<String> history = Set.of("source", "change", "changedFields", "version", "ingestedAt");
    return event.getSchema().getFields().stream()
        .filter(field -> !history.contains(field.name()))
        .map(field -> field.name() + "=" + event.get(field.pos()))
        .collect(Collectors.joining(" "));
  }
}

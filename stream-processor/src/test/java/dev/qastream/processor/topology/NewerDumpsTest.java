package dev.qastream.processor.topology;

import static dev.qastream.processor.topology.Dump.SITE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.schemas.Change;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.ChunkKind;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.Receipt;
import dev.qastream.schemas.Tombstones;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewerDumpsTest {
  private Driver driver;

  @BeforeEach
  void start(@TempDir Path folder) {
    driver = new Driver(folder, true);
  }

  @AfterEach
  void stop() {
    driver.close();
  }

  private static Dump older() {
    return new Dump("2016-01-01")
        .question(1, "Why?", "Score=\"1\"")
        .answer(2, 1, "Score=\"1\"")
        .answer(3, 1, "");
  }

  private static Dump newer() {
    return new Dump("2020-01-01")
        .question(1, "Why?", "Score=\"1\"")
        .answer(2, 1, "Score=\"8\"")
        .answer(4, 1, "");
  }

  private static List<Long> counts(Receipt receipt) {
    return List.of(
        receipt.getCreated(), receipt.getUpdated(), receipt.getUnchanged(), receipt.getStale());
  }

  @Test
  void aNewerDumpCostsOnlyItsChanges() {
    driver.load(older());
    Receipt receipt = driver.load(newer());

    assertThat(counts(receipt)).containsExactly(1L, 1L, 1L, 0L);
    assertThat(driver.postNews()).hasSize(2);
    assertThat(driver.post(2).getChangedFields()).containsExactly("score");
  }

  @Test
  void aSurveyCountsWhatASweepThenDeletes() {
    driver.load(older());
    Dump whole = newer();
    driver.load(whole);

    Receipt survey = driver.instruct(whole, ChunkKind.survey);
    assertThat(List.of(survey.getSurveyed(), survey.getMissing())).containsExactly(4L, 1L);
    assertThat(driver.postNews()).isEmpty();

    long version = driver.post(3).getVersion();
    Receipt sweep = driver.instruct(whole, ChunkKind.sweep);
    assertThat(List.of(sweep.getDeleted(), sweep.getChunks())).containsExactly(1L, 3L);
    assertThat(driver.post(3)).isNull();
    byte[] stamp = driver.postNews().get(0).headers().lastHeader(Tombstones.VERSION_HEADER).value();
    assertThat(Long.parseLong(new String(stamp, UTF_8))).isGreaterThan(version);
  }

  @Test
  void aSweepOfMoreThanOnePageFinishes() {
    Dump many = new Dump("2016-01-01");
    IntStream.range(10, 2110).forEach(id -> many.question(id, "Gone", ""));
    driver.load(many);
    Dump whole = newer();
    driver.load(whole);

    Receipt receipt = driver.instruct(whole, ChunkKind.sweep);
    assertThat(List.of(receipt.getDeleted(), receipt.getChunks())).containsExactly(2100L, 2L);
    assertThat(driver.posts()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anOlderDumpUndoesAndRevivesNothing(boolean loadedBefore) {
    if (loadedBefore) {
      driver.load(older());
    }
    Dump whole = newer();
    driver.load(whole);
    driver.instruct(whole, ChunkKind.sweep);

    assertThat(counts(driver.load(older()))).containsExactly(0L, 0L, 1L, 2L);
    assertThat(driver.postNews()).isEmpty();
  }

  @Test
  void aDeletionDateDeletesAndALaterDumpRestores() {
    driver.load(older());
    Receipt receipt =
        driver.load(
            new Dump("2018-01-01")
                .row("Id=\"1\" PostTypeId=\"1\" DeletionDate=\"2017-01-01T00:00:00.000\""));
    assertThat(receipt.getDeleted()).isEqualTo(1);
    assertThat(driver.post(1)).isNull();
    assertThat(driver.pairs()).isEmpty();

    driver.load(newer());
    assertThat(driver.post(1).getChange()).isEqualTo(Change.created);
    assertThat(driver.post(3).getTitle()).isEqualTo("Why?");
  }

  @Test
  void aPartialExportKeepsWhatItLacks() {
    driver.load(new Dump("2016-01-01").question(1, "Why?", "Score=\"1\" ViewCount=\"50\""));
    driver.load(new Dump("2020-01-01").line("Id,PostTypeId,Title,Score").line("1,1,Why?,7"));

    Post post = driver.post(1);
    assertThat(post.getChangedFields()).containsExactly("score");
    assertThat(post.getViewCount()).isEqualTo(50);
    assertThat(post.getHtml()).isEqualTo("<p>Question 1</p>");
  }

  @Test
  void aRetractionDeletesUnlessAnotherSourceHasThePostToo() {
    Dump growing = older();
    driver.load(growing);
    driver.load(new Dump("2016-01-01").answer(3, 1, ""));

    Chunk retract =
        growing.chunk(ChunkKind.retract).setPostIds(List.of(SITE + "/2", SITE + "/3")).build();
    assertThat(driver.send(growing, List.of(retract)).getChunks()).isEqualTo(2);
    assertThat(driver.posts()).containsOnlyKeys(SITE + "/1", SITE + "/3");
  }
}

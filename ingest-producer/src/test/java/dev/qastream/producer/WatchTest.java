package dev.qastream.producer;

import static dev.qastream.producer.Bench.eventually;
import static dev.qastream.producer.Bench.ids;
import static dev.qastream.producer.Bench.posts;
import static dev.qastream.producer.Bench.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.schemas.Progress;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
  @TempDir Path folder;

  private Path site;
  private Bench bench;

  @BeforeEach
  void createFolder() throws IOException {
    site = Files.createDirectories(folder.resolve("a.example"));
  }

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void aFileInNewNestedFoldersIsNoticedWithoutAScan() throws IOException {
    watch(site);

    write(site.resolve("2024/04/Posts.xml"), posts(1, 3));

    eventually(() -> assertThat(bench.sent()).isEqualTo(ids(1, 3)));
  }

  @Test
  void aScanFindsAChangeThatSendsNoEvent() throws IOException {
    Path elsewhere = write(folder.resolve("elsewhere/Posts.xml"), posts(1, 1));
    Files.createSymbolicLink(site.resolve("Posts.xml"), elsewhere);
    watch(site, settings -> settings.withText(IngestSettings.SCAN_INTERVAL, "100ms"));

    write(elsewhere, posts(22, 22));

    eventually(() -> assertThat(bench.sent()).containsExactlyInAnyOrder("1", "22"));
  }

  @Test
  void hiddenFilesAndDownloadsWaitUntilTheyAreRenamedOrDone() throws IOException {
    write(site.resolve(".hidden/Posts.xml"), posts(1, 1));
    Path partial = write(site.resolve("b.xml.crdownload"), posts(2, 2));
    Path mark = write(site.resolve("c.xml.aria2"), "");
    write(site.resolve("c.xml"), posts(3, 3));
    watch(site);
    assertThat(bench.sent()).isEmpty();

    Files.move(partial, site.resolve("b.xml"));
    Files.delete(mark);

    eventually(() -> assertThat(bench.sent()).containsExactlyInAnyOrder("2", "3"));
  }

  @Test
  void aFileRewrittenWithTheSameSizeAndDateIsRead() throws IOException {
    Path file = write(site.resolve("Posts.xml"), posts(1, 3));
    FileTime date = Files.getLastModifiedTime(file);
    watch(file);

    Files.setLastModifiedTime(write(file, posts(1, 3).replace("Id=\"3", "Id=\"4")), date);

    eventually(() -> assertThat(bench.sent()).contains("3", "4"));
  }

  @Test
  void aFileThatPausesInsideARowAndACharacterGivesEachRowOnce() throws IOException {
    watch(site);
    byte[] all = posts(1, 9).getBytes(UTF_8);
    int insideRow = posts(1, 2).getBytes(UTF_8).length + 20;
    int insideCharacter = posts(1, 6).getBytes(UTF_8).length - "¶ßer\" />\n</posts>\n".length() - 1;
    assertThat(all[insideCharacter - 1]).isEqualTo("ö".getBytes(UTF_8)[0]);
    Path file = Files.write(site.resolve("Posts.xml"), Arrays.copyOf(all, insideRow));
    eventually(() -> assertThat(bench.sent()).isEqualTo(ids(1, 2)));
    Files.write(file, Arrays.copyOfRange(all, insideRow, insideCharacter), APPEND);
    eventually(() -> assertThat(bench.sent()).isEqualTo(ids(1, 5)));

    Files.write(file, Arrays.copyOfRange(all, insideCharacter, all.length), APPEND);

    eventually(
        () -> assertThat(bench.progress()).extracting(Progress::getState).containsExactly("read"));
    eventually(() -> assertThat(bench.sent()).isEqualTo(ids(1, 9)));
  }

  @Test
  void aSmallFileDoesNotWaitForALargeOneThatIsBeingRead() throws IOException {
    var largeMayGoOn = new CompletableFuture<Void>();
    write(site.resolve("large.xml"), posts(100, 20_000));
    bench = new Bench(settings -> settings);
    var listener =
        new IngestListener(
            note -> {},
            progress -> {
              if (progress.getFile().endsWith("large.xml")) {
                bench.notes.add("begun");
                largeMayGoOn.join();
              }
            },
            outcomes -> {},
            false);
    bench
        .context
        .services()
        .add("producer", ProducerService.start(bench.context, List.of(site), listener));
    eventually(() -> assertThat(bench.notes).contains("begun"));

    write(site.resolve("small.xml"), posts(1, 1));

    eventually(() -> assertThat(bench.sent()).containsExactly("1"));
    largeMayGoOn.complete(null);
  }

  @Test
  void readingStopsAndSaysWhyWhenNoProcessorTakesTheChunks() throws IOException {
    watch(
        site,
        settings ->
            settings
                .withText(ReadSettings.CHUNK_SIZE, "1KB")
                .withText(IngestSettings.BACKLOG, "4KB"));

    write(site.resolve("Posts.xml"), posts(1, 2000));

    eventually(() -> assertThat(bench.notes).anyMatch(note -> note.contains("none is running")));
    assertThat(bench.chunks()).hasSizeBetween(4, 8 * 4);
  }

  private void watch(Path path) {
    watch(path, settings -> settings);
  }

  private void watch(Path path, UnaryOperator<Settings> changes) {
    bench =
        new Bench(settings -> changes.apply(settings.withText(IngestSettings.SCAN_INTERVAL, "1d")));
    var service = ProducerService.start(bench.context, List.of(path), bench.notes::add);
    bench.context.services().add("producer", service);
    assertThat(service.firstPass()).succeedsWithin(Duration.ofMinutes(1));
  }
}

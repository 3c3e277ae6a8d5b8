package dev.qastream.producer;

import static dev.qastream.producer.Bench.ids;
import static dev.qastream.producer.Bench.posts;
import static dev.qastream.producer.Bench.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.producer.load.Loaded;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.ChunkKind;
import dev.qastream.schemas.Progress;
import dev.qastream.support.Background;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoaderTest {
  @TempDir Path folder;

  /** Four chunks to a transaction, and 128 until the producer waits for a processor. */
  private final Bench bench =
      new Bench(
          settings ->
              settings
                  .withText(ReadSettings.CHUNK_SIZE, "1KB")
                  .withText(IngestSettings.BACKLOG, "16KB"));

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void anIdenticalCopyUnderAnotherNameSendsNothing() throws IOException {
    bench.loader().load(write(folder.resolve("a.example/Posts.xml"), posts(1, 30)));

    Loaded copy = bench.loader().load(write(folder.resolve("a.example/again.xml"), posts(1, 30)));

    assertThat(copy.deliveries()).singleElement().matches(delivery -> delivery.copy());
    assertThat(bench.sent()).isEqualTo(ids(1, 30));
  }

  @Test
  void theSameContentOfAnotherSiteIsAnotherSource() throws IOException {
    bench.loader().load(write(folder.resolve("a.example/Posts.xml"), posts(1, 1)));
    bench.loader().load(write(folder.resolve("b.example/Posts.xml"), posts(1, 1)));

    assertThat(bench.progress())
        .extracting(Progress::getSite)
        .containsOnly("a.example", "b.example");
  }

  @Test
  void aDumpWithoutASiteIsRefusedWithTheFlagToGive() throws IOException {
    Loaded loaded = bench.loader().load(write(folder.resolve("Posts.xml"), posts(1, 1)));

    assertThat(loaded.refusals()).singleElement().asString().contains("Posts.xml", "--site");
    assertThat(bench.chunks()).isEmpty();
  }

  @Test
  void aStoppedLoadGoesOnInsideItsArchiveAndEndsWithAFence() throws IOException {
    Path archive = folder.resolve("a.example.7z");
    try (var out = new SevenZOutputFile(archive.toFile())) {
      var entry = new SevenZArchiveEntry();
      entry.setName("Posts.xml");
      out.putArchiveEntry(entry);
      out.write(posts(1, 200).getBytes(UTF_8));
      out.closeArchiveEntry();
    }
    Consumer<Progress> stop =
        afterChunks(
            8,
            () -> {
              throw new CancellationException();
            });
    assertThatThrownBy(() -> bench.loader(stop).load(archive))
        .isInstanceOf(CancellationException.class);
    assertThat(bench.sent()).hasSizeBetween(1, 199);

    bench.loader().load(archive);

    assertThat(bench.sent()).isEqualTo(ids(1, 200));
    List<Chunk> chunks = bench.chunks();
    assertThat(chunks.get(chunks.size() - 1).getKind()).isEqualTo(ChunkKind.fence);
    assertThat(chunks).extracting(Chunk::getStartedAt).containsOnly(chunks.get(0).getStartedAt());
    assertThat(chunks)
        .extracting(Chunk::getAsOf)
        .containsOnly(Instant.parse("2020-01-01T00:00:00Z"));
  }

  @Test
  void aProducerThatIsOvertakenSendsNoRowAgain() throws IOException {
    Path file = write(folder.resolve("a.example/Posts.xml"), posts(1, 200));

    Loaded first = bench.loader(afterChunks(4, () -> bench.loader().load(file))).load(file);

    assertThat(first.deliveries()).singleElement().matches(delivery -> delivery.copy());
    assertThat(bench.sent()).isEqualTo(ids(1, 200));
  }

  @Test
  void twoProducersThatStartTogetherSendEachRowOnce() throws IOException {
    Path file = write(folder.resolve("a.example/Posts.xml"), posts(1, 200));

    CompletableFuture<Loaded> other = Background.supply("other", () -> bench.loader().load(file));
    bench.loader().load(file);

    assertThat(other).succeedsWithin(Duration.ofMinutes(1));
    assertThat(bench.sent()).isEqualTo(ids(1, 200));
  }

  private static Consumer<Progress> afterChunks(int chunks, Runnable action) {
    return progress -> {
      if (progress.getChunks() == chunks) {
        action.run();
      }
    };
  }
}

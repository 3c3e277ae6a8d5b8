package dev.qastream.formats;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.qastream.formats.input.Input;
import dev.qastream.formats.input.Position;
import dev.qastream.formats.input.SliceReader;
import dev.qastream.formats.row.Row;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Seeded properties of every format's cutter and parser. */
class CuttingTest {
  private static final String SEED = "20240402";
  private static final Duration HANG = Duration.ofSeconds(30);
  private static final List<String> SYNTAX =
      List.of(
          "<",
          ">",
          "\"",
          "'",
          "&",
          "\n",
          "\r",
          ",",
          "{",
          "}",
          "[",
          "]",
          "\\",
          "\0",
          "#",
          "<row ",
          "</row>",
          "<a>",
          "<!--",
          "-->",
          "<![CDATA[",
          "<?",
          "<!DOCTYPE ",
          "&#x",
          "</posts>",
          ":");

  @Property(seed = SEED, tries = 200)
  void anyCutSizeGivesTheSameRows(
      @ForAll Examples example, @ForAll @IntRange(min = 1, max = 3000) int size)
      throws IOException {
    byte[] file = example.file(20).getBytes(UTF_8);

    assertThat(Reading.of(file, ReadOptions.DEFAULT, size).rows())
        .hasSize(20)
        .isEqualTo(Reading.of(file).rows());
  }

  @Property(seed = SEED, tries = 1500)
  void mutatedInputIsRefusedOrGivesTheSamePostsAtAnyCutSize(
      @ForAll Examples example, @ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int size) {
    byte[] file = mutate(example.file(10).getBytes(UTF_8), new Random(seed));

    assertThat(entities(file, size)).isEqualTo(entities(file, Limits.SLICE_BYTES));
  }

  @Property(seed = SEED, tries = 300)
  void aMutatedArchiveIsRefusedOrGivesNoMoreThanItHeld(@ForAll Packing packing, @ForAll long seed)
      throws IOException {
    byte[] packed = packing.pack(Map.of("Posts.xml", Examples.XML.file(10).getBytes(UTF_8)));

    assertThat(entities(mutate(packed, new Random(seed)), 500)).hasSizeLessThan(20);
  }

  @Property(seed = SEED, tries = 150)
  void readingGoesOnFromAnyPosition(
      @ForAll Examples example, @ForAll boolean wide, @ForAll @IntRange(max = 30) int slicesBefore)
      throws IOException {
    byte[] file = ("\ufeff" + example.file(12)).getBytes(wide ? UTF_16LE : UTF_8);
    List<Row> rows = new ArrayList<>();
    try (Input first = Reading.open(file, "input", ReadOptions.DEFAULT);
        Input second = Reading.open(file, "input", ReadOptions.DEFAULT)) {
      SliceReader before = first.next().open().orElseThrow().slices(Position.START, 1);
      Slice slice;
      for (int i = 0; i < slicesBefore && (slice = before.next(false)) != null; i++) {
        Formats.parse(slice, rows::add);
      }
      SliceReader after = second.next().open().orElseThrow().slices(before.position(), 200);
      rows.addAll(Reading.drain(after, false));

      assertThat(rows).isEqualTo(Reading.of(file).rows());
      assertThat(after.ending()).isEqualTo(Reading.of(file).ending());
    }
  }

  @Property(seed = SEED, tries = 100)
  void aGrowingFileGivesEveryRowOnce(
      @ForAll Examples example, @ForAll boolean wide, @ForAll long seed) throws IOException {
    byte[] content = ("\ufeff" + example.file(12)).getBytes(wide ? UTF_16LE : UTF_8);
    Random random = new Random(seed);
    int written = content.length / 4 + random.nextInt(20);
    Path file = Files.write(Files.createTempFile("growing", ""), Arrays.copyOf(content, written));
    try (Input input = Input.open(file, ReadOptions.DEFAULT)) {
      SliceReader slices = input.next().open().orElseThrow().slices(Position.START, 300);
      List<Row> rows = new ArrayList<>();
      while (written < content.length) {
        rows.addAll(Reading.drain(slices, true));
        int more = Math.min(content.length, written + 1 + random.nextInt(40));
        Files.write(file, Arrays.copyOfRange(content, written, more), APPEND);
        written = more;
      }
      rows.addAll(Reading.drain(slices, false));

      assertThat(rows).isEqualTo(Reading.of(content).rows());
    } finally {
      Files.delete(file);
    }
  }

  private static List<Row.Entity> entities(byte[] file, int sliceBytes) {
    List<Reading> readings = new ArrayList<>();
    assertTimeoutPreemptively(
        HANG,
        () -> {
          try {
            Reading.readAll(Reading.open(file, "input", ReadOptions.DEFAULT), sliceBytes, readings);
          } catch (UnreadableException e) {
            assertThat(e).hasMessageStartingWith("input");
          }
        });
    return readings.stream().flatMap(reading -> reading.entities().stream()).toList();
  }

  private static byte[] mutate(byte[] original, Random random) {
    byte[] file = original;
    for (int edits = 1 + random.nextInt(4); edits > 0 && file.length > 0; edits--) {
      int at = random.nextInt(file.length);
      int span = Math.min(file.length - at, 1 + random.nextInt(60));
      int kind = random.nextInt(9);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(file, 0, at);
      switch (kind) {
        case 0, 1 -> out.write(random.nextInt(256));
        case 2 -> out.write(file, random.nextInt(file.length - span + 1), span);
        case 3, 4, 5 -> out.writeBytes(SYNTAX.get(random.nextInt(SYNTAX.size())).getBytes(UTF_8));
        default -> {}
      }
      int resume = kind < 2 ? at + 1 : kind < 6 ? at : kind < 8 ? at + span : file.length;
      out.write(file, resume, file.length - resume);
      file = out.toByteArray();
    }
    return file;
  }
}

package dev.qastream.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.formats.input.Entry;
import dev.qastream.formats.input.Input;
import dev.qastream.formats.row.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ArchiveTest {
  private static final byte[] POSTS = Examples.XML.file(5).getBytes(UTF_8);
  private static final Map<String, byte[]> SITE =
      Map.of(
          "._Posts.xml",
          new byte[100],
          "Badges.xml",
          "<badges><row Id='1' UserId='1' Name='n' Date='d'/></badges>".getBytes(UTF_8),
          "LICENSE.txt",
          "All rights reserved.".getBytes(UTF_8),
          "Posts.xml",
          POSTS);

  @ParameterizedTest
  @EnumSource
  void aPackedDumpGivesTheSameRowsFromAFileOrAPipe(Packing packing) throws IOException {
    byte[] packed = packing.pack(SITE);
    List<Reading> piped =
        Reading.all(Input.open(new ByteArrayInputStream(packed), "-", ReadOptions.DEFAULT));

    assertThat(Reading.of(packed).rows()).hasSize(5).isEqualTo(Reading.of(POSTS).rows());
    assertThat(Reading.of(packed).ending()).isEqualTo(Ending.CLOSED);
    assertThat(piped).extracting(Reading::rows).containsExactly(Reading.of(POSTS).rows());
  }

  @Test
  void aMemberMayBeCompressedButNotAnArchive() throws IOException {
    byte[] compressed = Packing.TAR.pack(Map.of("Posts.xml.gz", Packing.GZ.pack(SITE)));
    byte[] nested = Packing.TAR.pack(Map.of("site.zip", Packing.ZIP.pack(SITE)));

    assertThat(Reading.of(compressed).rows()).hasSize(5);
    assertThatThrownBy(() -> Reading.of(nested))
        .hasMessageContainingAll("input!/site.zip", "unpack");
  }

  @ParameterizedTest
  @EnumSource
  void aCutOffOrCorruptArchiveLoadsWhatItCanAndSaysSo(Packing packing) throws IOException {
    Random random = new Random(1);
    String rows =
        IntStream.rangeClosed(1, 5000)
            .mapToObj(n -> Examples.row(n).replace("Café", Long.toString(random.nextLong())))
            .collect(Collectors.joining());
    byte[] file = (Examples.HEAD + rows + "</posts>").getBytes(UTF_8);
    List<Row> whole = Reading.of(file).rows();
    byte[] packed = packing.pack(Map.of("Posts.xml", file));
    int at = packed.length * 97 / 100;
    byte[] corrupt = packed.clone();
    Arrays.fill(corrupt, at, at + 100, (byte) '<');

    for (byte[] damaged : List.of(Arrays.copyOf(packed, at), corrupt)) {
      List<Reading> readings = new ArrayList<>();
      try {
        Reading.readAll(Reading.open(damaged, "input", ReadOptions.DEFAULT), 4096, readings);
      } catch (UnreadableException e) {
        assertThat(e).hasMessageContainingAll("input: ", "download it again");
      }
      Reading reading = readings.get(0);
      assertThat(reading.rows().subList(0, 2000)).isEqualTo(whole.subList(0, 2000));
      if (damaged == corrupt && packing == Packing.TAR) {
        assertThat(reading.rejected()).as("tar has no checksum").isNotEmpty();
      } else if (damaged != corrupt || (packing != Packing.TAR_GZ && packing != Packing.ZSTD)) {
        assertThat(reading.ending()).isEqualTo(Ending.CUT_SHORT);
        assertThat(reading.problem()).contains("download it again");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BZIP2", "SEVEN_Z_BZIP2"})
  void nothingOfAJumbledBlockIsPassedOn(Packing packing) throws IOException {
    byte[] packed = packing.pack(Map.of("Posts.xml", Examples.XML.file(200).getBytes(UTF_8)));
    int whereTheBlockBegins = (packing == Packing.BZIP2 ? 0 : 32) + 16;
    packed[whereTheBlockBegins] ^= 1;

    assertThatThrownBy(() -> Reading.of(packed)).hasMessageContaining("corrupt");
  }

  @Test
  void theTablesOfA7zWithoutItsDirectoryAreToldApart() throws IOException {
    byte[] comments =
        "\ufeff<?xml version='1.0'?><c><row Id='1' PostId='1' Text='t'/></c>".getBytes(UTF_8);
    byte[] posts = ("\ufeff" + Examples.XML.file(50) + "\n".repeat(10_000)).getBytes(UTF_8);
    byte[] solid = Arrays.copyOf(comments, comments.length + posts.length);
    System.arraycopy(posts, 0, solid, comments.length, posts.length);
    byte[] packed = Packing.SEVEN_Z_BZIP2.pack(Map.of("all", solid));
    List<Reading> readings = new ArrayList<>();
    Input input =
        Reading.open(Arrays.copyOf(packed, packed.length - 9), "a.com.7z", ReadOptions.DEFAULT);

    assertThatThrownBy(() -> Reading.readAll(input, 100, readings))
        .hasMessageContaining("cut short");
    assertThat(readings).extracting(reading -> reading.rows().size()).containsExactly(1, 50);
  }

  @ParameterizedTest
  @CsvSource({
    "beer.stackexchange.com.7z, beer.stackexchange.com, true",
    "stackoverflow.com-Posts.7z, stackoverflow.com, true",
    "es.stackoverflow.com (1).7z, es.stackoverflow.com, false",
    "/dumps/mathoverflow.net/2024/part.7z, mathoverflow.net, false",
    "/Questions.Example.ORG/Posts.xml.7z, questions.example.org, false",
    "/a.com/b.com.zip, b.com, false",
    "/my.dumps/v1.2/Posts.7z, , false"
  })
  void theSiteIsInTheNearestNameThatHasOne(String path, String site, boolean official)
      throws IOException {
    byte[] packed = Packing.ZIP.pack(Map.of("Posts.xml", POSTS));
    Entry entry = Reading.all(Reading.open(packed, path, ReadOptions.DEFAULT)).get(0).entry();

    assertThat(entry.site()).isEqualTo(site);
    assertThat(entry.official()).isEqualTo(official);
    assertThat(entry.file()).isEqualTo(path + "!/Posts.xml");
  }
}

package dev.qastream.formats.text;

import static dev.qastream.formats.text.Texts.posts;
import static dev.qastream.formats.text.Texts.sample;
import static dev.qastream.formats.text.Texts.squeezed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.formats.Cutter;
import dev.qastream.formats.Limits;
import dev.qastream.formats.Slice;
import dev.qastream.formats.Window;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Row;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextCutterTest {
  @ParameterizedTest
  @ValueSource(strings = {"answers.txt", "page.txt", "transcript.txt"})
  void postsDependNeitherOnSliceSizeNorOnRestarts(String name) {
    String text = sample(name).repeat(120);

    List<Row.Entity> whole = posts(text);

    assertThat(whole.size()).isGreaterThan(500);
    assertThat(posts(text, 1)).isEqualTo(whole);
    assertThat(posts(text, 40_000)).isEqualTo(whole);
  }

  @ParameterizedTest
  @ValueSource(strings = {"answers.txt", "page.txt", "transcript.txt"})
  void growingFileGivesThePostsOfTheFinishedOne(String name) {
    String text = sample(name).repeat(120);
    Growing file = new Growing(text.getBytes(UTF_8));
    Window window = new Window(file);
    Cutter cutter = Texts.FORMAT.cutter(Texts.shape(text).orElseThrow(), "");
    List<Row> rows = new ArrayList<>();

    for (boolean mayGrow = true; mayGrow; ) {
      mayGrow = file.grow(7919);
      window.reopen(mayGrow);
      for (Slice slice; (slice = cutter.next(window, Limits.SLICE_BYTES)) != null; ) {
        Texts.FORMAT.parse(slice, rows::add);
      }
    }

    assertThat(rows).isEqualTo(posts(text));
  }

  @Test
  void threadLongerThanAnyViewKeepsItsQuestion() {
    List<Row.Entity> posts = posts("Q: Why?\n" + "A: Because it is so.\n".repeat(20_000), 1);

    assertThat(posts.subList(1, posts.size()))
        .hasSize(20_000)
        .allMatch(answer -> posts.get(0).id().equals(answer.fields().get(Field.PARENT_ID)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x = f(y);\n", "word ", "é"})
  void endlessPostIsPassedOnInPiecesWithNothingLost(String unit) {
    String text = sample("answers.txt").repeat(70) + unit.repeat(600_000 / unit.length());

    List<Row.Entity> posts = posts(text);

    assertThat(posts).allMatch(post -> Texts.body(post).length() < 300_000);
    assertThat(squeezed(textOf(posts)).equals(squeezed(text))).isTrue();
  }

  @Test
  void noMixtureOfLinesLosesText() {
    List<String> lines = (sample("page.txt") + sample("answers.txt")).lines().toList();
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      String start = round % 2 == 0 ? sample("page.txt") : sample("answers.txt").repeat(70);
      String text =
          start + random.ints(900, 0, lines.size()).mapToObj(lines::get).collect(joining("\n"));

      assertThat(withoutPageFurniture(textOf(posts(text, 1))))
          .isEqualTo(withoutPageFurniture(text));
    }
  }

  private static String withoutPageFurniture(String text) {
    return squeezed(text).replace("Related", "").replace("-apache-kafka", "");
  }

  private static String textOf(List<Row.Entity> posts) {
    return posts.stream()
        .map(p -> (Texts.isQuestion(p) ? p.fields().get(Field.TITLE) : "") + Texts.body(p))
        .collect(joining());
  }

  private static final class Growing extends ByteArrayInputStream {
    Growing(byte[] data) {
      super(data, 0, 0);
    }

    /** Returns whether there is more to come. */
    boolean grow(int bytes) {
      count = Math.min(buf.length, count + bytes);
      return count < buf.length;
    }
  }
}

package dev.qastream.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.Cutter;
import dev.qastream.formats.Layout;
import dev.qastream.formats.Limits;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.Sample;
import dev.qastream.formats.Slice;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.Window;
import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads text for tests. */
final class Texts {
  static final TextFormat FORMAT = new TextFormat();

  private Texts() {}

  static String sample(String name) {
    try {
      return Files.readString(Path.of("..", "samples", "text", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Optional<String> shape(String text) {
    return shape("", text);
  }

  static Optional<String> shape(String name, String text) {
    try {
      return FORMAT
          .detect(new Sample(name, window(text)), ReadOptions.DEFAULT)
          .map(Layout::context);
    } catch (UnreadableException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Window window(String text) {
    return Window.of(text.getBytes(UTF_8));
  }

  static List<Row.Entity> posts(String text) {
    return posts(text, Limits.SLICE_BYTES);
  }

  /** Each slice is cut by a new cutter, as after a restart. */
  static List<Row.Entity> posts(String text, int sliceBytes) {
    String context = shape(text).orElseThrow();
    Window window = window(text);
    List<Row.Entity> posts = new ArrayList<>();
    Cutter cutter = FORMAT.cutter(context, "");
    for (Slice slice; (slice = cutter.next(window, sliceBytes)) != null; ) {
      FORMAT.parse(slice, row -> posts.add((Row.Entity) row));
      cutter = FORMAT.cutter(context, cutter.state());
    }
    return posts;
  }

  static List<Body.Part> parts(Row.Entity post) {
    return Objects.requireNonNull(post.fields().get(Field.BODY, Body.Plain.class)).parts();
  }

  static String body(Row.Entity post) {
    return parts(post).stream().map(Body.Part::text).collect(Collectors.joining("\n"));
  }

  /** As in {@code Q1 A9}: the type and first line of each post. */
  static String outline(List<Row.Entity> posts) {
    return posts.stream()
        .map(post -> (isQuestion(post) ? "Q" : "A") + post.line())
        .collect(Collectors.joining(" "));
  }

  static boolean isQuestion(Row.Entity post) {
    return "question".equals(post.fields().get(Field.TYPE));
  }

  static String squeezed(String text) {
    return text.replace("_x000D_", "").replaceAll("(?U)\\s+", "");
  }
}

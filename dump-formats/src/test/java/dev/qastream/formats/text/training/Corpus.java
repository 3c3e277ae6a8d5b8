package dev.qastream.formats.text.training;

import dev.qastream.formats.Formats;
import dev.qastream.formats.Limits;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.Slice;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.input.Entry;
import dev.qastream.formats.input.Input;
import dev.qastream.formats.input.Position;
import dev.qastream.formats.input.SliceReader;
import dev.qastream.formats.input.Source;
import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Fields;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import dev.qastream.formats.text.training.Group.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The training data in a folder: {@code text/NAME.txt} with {@code text-labels/NAME.tsv}, and the
 * posts under {@code dumps} and {@code exports}.
 *
 * @param labelledFiles one for each fold
 */
record Corpus(List<Path> labelledFiles, List<Group> groups) {
  private static final String STACK_OVERFLOW = "stackoverflow.com";
  private static final Map<String, Origin> SITES =
      Map.of(
          STACK_OVERFLOW,
          Origin.STACK_OVERFLOW,
          "codereview.stackexchange.com",
          Origin.OTHER_PROGRAMMING,
          "cardano.stackexchange.com",
          Origin.OTHER_PROGRAMMING,
          "beer.stackexchange.com",
          Origin.NOT_PROGRAMMING,
          "italian.stackexchange.com",
          Origin.NOT_PROGRAMMING,
          "linguistics.meta.stackexchange.com",
          Origin.NOT_PROGRAMMING,
          "quantumcomputing.stackexchange.com",
          Origin.NOT_PROGRAMMING);

  /** One thread in so many is kept of the sites that are not about programming. */
  private static final int THINNING = 4;

  static Corpus read(Path folder) throws IOException {
    List<Path> labelledFiles = new ArrayList<>();
    List<Group> groups = new ArrayList<>();
    for (Path labels : files(folder.resolve("text-labels"))) {
      String name = labels.getFileName().toString().replace(".tsv", ".txt");
      Path text = folder.resolve("text").resolve(name);
      readLabelled(text, labels, labelledFiles.size(), groups);
      labelledFiles.add(text);
    }
    Map<String, Map<Long, Fields>> threads = new TreeMap<>();
    for (String part : List.of("dumps", "exports")) {
      for (Path file : files(folder.resolve(part))) {
        readPosts(file, threads);
      }
    }
    int count = 0;
    for (Map.Entry<String, Map<Long, Fields>> thread : threads.entrySet()) {
      Origin origin = Objects.requireNonNull(SITES.get(thread.getKey().split("/")[0]));
      if (++count % THINNING == 0 || origin != Origin.NOT_PROGRAMMING) {
        boolean breakAfterCode = count % 3 > 0;
        groups.add(render(origin, count % labelledFiles.size(), thread.getValue(), breakAfterCode));
      }
    }
    return new Corpus(labelledFiles, groups);
  }

  private static void readLabelled(Path text, Path labels, int fold, List<Group> groups)
      throws IOException {
    List<String> lines = List.of(Files.readString(text).split("\n"));
    List<String[]> rows = Files.readAllLines(labels).stream().map(row -> row.split("\t")).toList();
    for (int i = 0; i < rows.size(); i++) {
      int from = Integer.parseInt(rows.get(i)[0]) - 1;
      int to = i + 1 < rows.size() ? Integer.parseInt(rows.get(i + 1)[0]) - 1 : lines.size();
      List<String> tags = Stream.of(rows.get(i)[1].split(" ")).filter(t -> !t.equals("-")).toList();
      Example answer = Example.labelled(lines.subList(from, to));
      groups.add(new Group(Origin.LABELLED, fold, "", tags, List.of(answer)));
    }
  }

  private static void readPosts(Path file, Map<String, Map<Long, Fields>> threads)
      throws IOException {
    try (Input input = Input.open(file, ReadOptions.DEFAULT)) {
      for (Entry entry = input.next(); entry != null; entry = input.next()) {
        String site = Objects.requireNonNullElse(entry.site(), STACK_OVERFLOW);
        Source source = SITES.containsKey(site) ? entry.open().orElse(null) : null;
        if (source != null && source.table() == Table.POSTS) {
          SliceReader slices = source.slices(Position.START, Limits.SLICE_BYTES);
          for (Slice slice = slices.next(false); slice != null; slice = slices.next(false)) {
            Formats.parse(slice, row -> addPost(site, row, threads));
          }
        }
      }
    } catch (UnreadableException e) {
      System.err.println("not trained on: " + e.getMessage());
    }
  }

  /** A question is filed under 0, so that it comes first. Of two copies the first stays. */
  private static void addPost(String site, Row row, Map<String, Map<Long, Fields>> threads) {
    if (row instanceof Row.Entity post && post.fields().get(Field.BODY) instanceof Body.Html) {
      String parent = post.fields().get(Field.PARENT_ID, String.class);
      threads
          .computeIfAbsent(site + "/" + (parent == null ? post.id() : parent), k -> new TreeMap<>())
          .putIfAbsent(parent == null ? 0 : Long.parseLong(post.id()), post.fields());
    }
  }

  private static Group render(
      Origin origin, int fold, Map<Long, Fields> thread, boolean breakAfterCode) {
    List<Example> posts = new ArrayList<>();
    thread.forEach(
        (id, fields) -> {
          Body.Html body = Objects.requireNonNull(fields.get(Field.BODY, Body.Html.class));
          Rendering rendering = new Rendering(body.html(), breakAfterCode);
          if (!rendering.lines().isEmpty()) {
            posts.add(Example.of(id == 0, rendering));
          }
        });
    Fields question = thread.getOrDefault(0L, new Fields());
    List<String> tags =
        question.get(Field.TAGS) instanceof List<?> list
            ? list.stream().map(String::valueOf).toList()
            : List.of();
    String title = Objects.requireNonNullElse(question.get(Field.TITLE, String.class), "");
    return new Group(origin, fold, title, tags, posts);
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}

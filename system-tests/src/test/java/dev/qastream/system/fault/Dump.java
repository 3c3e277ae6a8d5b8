package dev.qastream.system.fault;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;

/** A made-up dump, which is the same whatever site it is loaded as. */
record Dump(Map<String, String> files) {
  static final int PROBE_POSTS = 20;

  private static final int THREADS = 150;
  private static final String CREATED = "CreationDate=\"2020-01-01T00:00:00.000\"";

  /** Shuffled threads, then rows that edit and delete some of their posts; one row is damaged. */
  static Dump site() {
    var random = new Random(1);
    List<String> posts = new ArrayList<>();
    List<String> changes = new ArrayList<>(List.of("<row Id=\"x\" PostTypeId=\"1\" Body=\"?\" />"));
    List<String> comments = new ArrayList<>();
    List<String> users = new ArrayList<>();
    List<String> links = new ArrayList<>();
    for (int id = 4; id <= 4 * THREADS; id += 4) {
      String body = words(random, 400);
      posts.add(question(id, "Question " + id, body, 2020));
      for (int answer = id + 1; answer < id + 4; answer++) {
        posts.add(answer(answer, id, words(random, 400), 2020));
      }
      comments.add(row("Id=\"%d\" PostId=\"%d\" Text=\"Why?\" %s", id, id, CREATED));
      users.add(row("Id=\"%d\" Reputation=\"1\" DisplayName=\"user%d\" %s", id, id, CREATED));
      if (id % 40 == 0) {
        links.add(
            row(
                "Id=\"%d\" PostId=\"%d\" RelatedPostId=\"4\" LinkTypeId=\"3\" %s",
                id, id, CREATED));
        changes.add(question(id, "Retitled " + id, body, 2021));
        changes.add(answer(id + 1, id, words(random, 400), 2021));
        changes.add(
            row(
                "Id=\"%d\" PostTypeId=\"2\" ParentId=\"%d\" DeletionDate=\"2021-01-01T00:00:00.000\"",
                id + 2, id));
      }
    }
    Collections.shuffle(posts, random);
    posts.addAll(changes);
    return new Dump(
        Map.of(
            "Comments.xml", table("comments", comments),
            "PostLinks.xml", table("postlinks", links),
            "Posts.xml", table("posts", posts),
            "Users.xml", table("users", users)));
  }

  /** A later dump's changes to {@link #site}. */
  static Dump edit() {
    return ofPosts(
        List.of(question(4, "Edited later", "Anew", 2022), answer(9, 8, "Rewritten", 2022)));
  }

  /** Few posts, yet enough to pass through every partition. */
  static Dump probe() {
    return ofPosts(
        IntStream.rangeClosed(1, PROBE_POSTS)
            .mapToObj(id -> question(id, "Probe", "?", 2020))
            .toList());
  }

  /** One question, whose every answer outscores the one before; then it is retitled. */
  static Dump thread(int answers, int bytesEach) {
    var random = new Random(1);
    List<String> posts = new ArrayList<>();
    posts.add(question(9000, "First title", "Which?", 2020));
    for (int id = 1; id <= answers; id++) {
      posts.add(answer(id, 9000, words(random, bytesEach), 2020));
    }
    posts.add(question(9000, "Second title", "Which?", 2021));
    return ofPosts(posts);
  }

  /** Writes an archive, which appears at one stroke. */
  void write(Path archive) {
    try {
      Path partial = Files.createDirectories(archive.getParent()).resolve(".partial");
      try (var out = new SevenZOutputFile(partial.toFile())) {
        out.setContentCompression(SevenZMethod.COPY);
        for (var file : new TreeMap<>(files).entrySet()) {
          var entry = new SevenZArchiveEntry();
          entry.setName(file.getKey());
          out.putArchiveEntry(entry);
          out.write(file.getValue().getBytes(UTF_8));
          out.closeArchiveEntry();
        }
      }
      Files.move(partial, archive);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Dump ofPosts(List<String> rows) {
    return new Dump(Map.of("Posts.xml", table("posts", rows)));
  }

  private static String question(int id, String title, String body, int year) {
    return row(
        "Id=\"%d\" PostTypeId=\"1\" AcceptedAnswerId=\"%d\" Title=\"%s\" Tags=\"|java|\" %s",
        id, id + 1, title, post(id, body, year));
  }

  private static String answer(int id, int question, String body, int year) {
    return row("Id=\"%d\" PostTypeId=\"2\" ParentId=\"%d\" %s", id, question, post(id, body, year));
  }

  private static String post(int score, String body, int year) {
    return "%s LastActivityDate=\"%d-01-01T00:00:00.000\" Score=\"%d\" OwnerUserId=\"4\" Body=\"&lt;p&gt;%s&lt;/p&gt;\""
        .formatted(CREATED, year, score, body);
  }

  private static String row(String attributes, Object... values) {
    return "<row " + attributes.formatted(values) + " />";
  }

  private static String table(String name, List<String> rows) {
    return "<%s>\n%s\n</%s>\n".formatted(name, String.join("\n", rows), name);
  }

  /** Random letters, so that compression hides no copy. */
  private static String words(Random random, int bytes) {
    var text = new StringBuilder();
    for (int i = 1; i <= bytes; i++) {
      text.append(i % 7 == 0 ? ' ' : (char) ('a' + random.nextInt(26)));
    }
    return text.toString();
  }
}

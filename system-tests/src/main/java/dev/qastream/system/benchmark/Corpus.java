package dev.qastream.system.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.SplittableRandom;

/**
 * Made-up posts in the shape of a real dump: rows of about 1.4 KB, two questions in five, half with
 * code, and words that follow Zipf's law. The same ids give the same text.
 */
final class Corpus {
  private static final String LETTERS = "tanesirolcudemapibogufevawy";
  private static final int VOCABULARY = 200_000;
  private static final Instant EPOCH = Instant.parse("2015-01-01T00:00:00.001Z");

  private Corpus() {}

  static void write(Path file, int posts) throws IOException {
    write(file, 1, posts, "");
  }

  /**
   * @param marker text to add to the body of the last post
   */
  static void write(Path file, long firstId, int posts, String marker) throws IOException {
    var random = new SplittableRandom(firstId);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<posts>\n");
      long question = firstId;
      for (long id = firstId, last = firstId + posts - 1; id <= last; id++) {
        question = random.nextInt(5) < 2 ? id : question;
        out.write(row(id, question, id == last ? marker : "", random));
      }
      out.write("</posts>\n");
    }
  }

  /** Copies a Posts.xml with one word added to the body of every hundredth row. */
  static void changeOnePercent(Path from, Path to) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(from);
        Writer out = Files.newBufferedWriter(to)) {
      long rows = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        boolean change = line.contains("<row ") && ++rows % 100 == 0;
        out.write(change ? line.replace(" Body=\"", " Body=\"&lt;p&gt;Edited.&lt;/p&gt;") : line);
        out.write('\n');
      }
    }
  }

  private static String row(long id, long question, String marker, SplittableRandom random) {
    String kind =
        id == question
            ? "PostTypeId=\"1\" Title=\"%s?\" Tags=\"|%s|%s|\" AcceptedAnswerId=\"%d\" ViewCount=\"%d\""
                .formatted(
                    words(9, random),
                    word(20 + random.nextInt(40)),
                    word(60 + random.nextInt(2000)),
                    id + 1,
                    random.nextInt(9000))
            : "PostTypeId=\"2\" ParentId=\"" + question + "\"";
    String date = EPOCH.plusSeconds(id % 200_000_000).toString().replace("Z", "");
    return ("  <row Id=\"%d\" %s CreationDate=\"%s\" LastActivityDate=\"%3$s\" Score=\"%d\""
            + " OwnerUserId=\"%d\" ContentLicense=\"CC BY-SA 3.0\" Body=\"%s\" />\n")
        .formatted(
            id, kind, date, random.nextInt(30), random.nextInt(90_000), body(marker, random));
  }

  private static String body(String marker, SplittableRandom random) {
    var html = new StringBuilder();
    for (int paragraphs = 1 + random.nextInt(5); paragraphs > 0; paragraphs--) {
      html.append("<p>").append(words(10 + random.nextInt(70), random)).append(".</p>\n");
    }
    if (random.nextBoolean()) {
      html.append("<pre><code>");
      for (int lines = 1 + random.nextInt(16); lines > 0; lines--) {
        html.append(words(4, random).replaceFirst(" ", " = ").replaceFirst(" (\\w+)$", ".$1();\n"));
      }
      html.append("</code></pre>\n");
    }
    html.append(marker.isEmpty() ? "" : "<p>" + marker + "</p>");
    return html.toString().replace("<", "&lt;").replace(">", "&gt;").replace("\n", "&#xA;");
  }

  static String words(int count, SplittableRandom random) {
    var text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(i == 0 ? "" : " ").append(word((int) Math.pow(VOCABULARY, random.nextDouble())));
    }
    return text.toString();
  }

  /** Common words are short. */
  private static String word(int rank) {
    var word = new StringBuilder();
    for (int left = rank; left > 0; left /= 26) {
      word.append(LETTERS, left % 26, left % 26 + 2);
    }
    return word.toString();
  }
}

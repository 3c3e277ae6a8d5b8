package dev.qastream.system.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A dump and a text chunk with one case of everything that the page shows. */
final class TestSite {
  static final String HOST = "pages.qastream.example";
  static final String TEXT_FILE = "chunk-000.txt";

  /** A question with an accepted answer, a higher-scored one and seven comments. */
  static final String THREAD = HOST + "/1";

  static final String ACCEPTED = HOST + "/2";
  static final String HIGHER_SCORED = HOST + "/3";
  static final String DUPLICATE = HOST + "/4";
  static final String ORPHAN = HOST + "/5";

  /** A question whose every field carries markup. */
  static final String MARKUP = HOST + "/6";

  /** A question with an image, and with lines far wider than a phone. */
  static final String WIDE = HOST + "/7";

  /** So many questions mention a lighthouse; the nth has the score n. */
  static final int LIGHTHOUSES = 25;

  static final String CODE = "if (kettle.isEmpty() && a < b) {\n\treturn \"refill\";\n}";
  static final String IMAGE = "https://images.qastream.example/plot.svg";

  /** Leaves a trace in the page if a browser takes any of it as markup. */
  static final String SCRIPT = "<script>ran=1</script><img src=x onerror=ran=1>";

  private static final String DATE = "2021-03-04T05:06:07.000";

  private static final String MARKUP_BODY =
      """
      <p onclick="ran=1" style="position:fixed" id="query" class="masthead">marzipan</p>
      <script>ran=1</script><style>body{display:none}</style><img src=x onerror=ran=1>
      <svg onload="ran=1"></svg><iframe srcdoc="<script>parent.ran=1</script>"></iframe>
      <a href="javascript:ran=1">first link</a> <a href=" jAva&#9;script:ran=1">second link</a>
      <a href="data:text/html,x">third link</a> <a href="/questions/1">relative link</a>
      <form action="/"><input name="q" autofocus onfocus="ran=1"></form>
      <meta http-equiv="refresh" content="0;url=/"><base href="/elsewhere/">
      <video poster="/poster"></video><object data="/object"></object>
      <table background="/background"><tr><td>cell</td></tr></table>
      <pre class="lang-html"><code>&lt;script&gt;ran=1&lt;/script&gt;</code></pre>
      """;

  private static final String TEXT =
      """
      Q:

      How do I read a quokka file line by line in Python?

      My script reads the whole quokka file at once and runs out of memory with a list of lines.
      import sys
      lines = open(sys.argv[1]).readlines()

      A:

      Iterate over the file object, which is a Python generator of lines:
      with open(path) as f:
          for line in f:
              print(line.strip())
      """;

  private TestSite() {}

  static void writeTo(Path folder) throws IOException {
    Path dump = Files.createDirectories(folder.resolve(HOST));
    write(dump.resolve("Posts.xml"), "posts", posts());
    write(dump.resolve("Comments.xml"), "comments", comments());
    write(
        dump.resolve("Users.xml"),
        "users",
        List.of(user(1, "asker"), user(2, "helper"), user(3, SCRIPT)));
    write(
        dump.resolve("PostLinks.xml"),
        "postlinks",
        List.of(row(1, "PostId", 4, "RelatedPostId", 1, "LinkTypeId", 3)));
    Files.writeString(folder.resolve(TEXT_FILE), TEXT);
  }

  private static List<String> posts() {
    String code = "<pre class=\"lang-java\"><code>" + escape(CODE) + "\n</code></pre>";
    String word = "W".repeat(200);
    String wide =
        "<p>%s</p><pre>%s</pre><table><tr><td>%s</td></tr></table><img src='%s' alt='a plot'>"
            .formatted(word, word, word, IMAGE);
    List<String> rows = new ArrayList<>();
    rows.add(
        question(1, "Why is my kettle empty?", "java", "<p>The kettle is dry.</p>", 1, 5)
            .replace("<row", "<row AcceptedAnswerId=\"2\""));
    rows.add(answer(2, 1, "<p>Check it first.</p>" + code, 2));
    rows.add(answer(3, 1, "<p>Buy a samovar.</p>", 9));
    rows.add(
        question(4, "Boiler without water", "java", "<p>Nothing boils.</p>", 1, 0)
            .replace("<row", "<row ClosedDate=\"" + DATE + "\""));
    rows.add(answer(5, 999, "<p>An answer to a question that was lost.</p>", 0));
    rows.add(question(6, "marzipan " + SCRIPT, "html", MARKUP_BODY, 3, 0));
    rows.add(question(7, "Panorama " + word, "css", wide, 1, 0));
    rows.add("<row Id=\"8\" PostTypeId=\"1\" Body=\"" + SCRIPT + " />");
    rows.add(row(9, "PostTypeId", 5, "Body", "A tag wiki."));
    for (int n = 1; n <= LIGHTHOUSES; n++) {
      String tag = n % 5 == 0 ? "c++" : "python";
      rows.add(question(100 + n, "Lighthouse number " + n, tag, "<p>A lighthouse.</p>", 1, n));
    }
    return rows;
  }

  private static List<String> comments() {
    List<String> rows = new ArrayList<>();
    for (int n = 1; n <= 7; n++) {
      rows.add(row(n, "PostId", 1, "UserId", 2, "Text", "Did you call `fill(" + n + ")`?"));
    }
    rows.add(row(8, "PostId", 6, "UserId", 3, "Text", SCRIPT + " [link](javascript:ran=1)"));
    return rows;
  }

  private static String question(
      int id, String title, String tag, String body, int owner, int score) {
    return post(id, 1, body, owner, score)
        .replace("<row", "<row Title=\"%s\" Tags=\"|%s|\"".formatted(escape(title), tag));
  }

  private static String answer(int id, int question, String body, int score) {
    return post(id, 2, body, 2, score).replace("<row", "<row ParentId=\"" + question + "\"");
  }

  private static String post(int id, int type, String body, int owner, int score) {
    return row(id, "PostTypeId", type, "Body", body, "OwnerUserId", owner, "Score", score);
  }

  private static String user(int id, String name) {
    return row(id, "DisplayName", name, "Reputation", 1);
  }

  private static String row(int id, Object... namesAndValues) {
    var row = new StringBuilder("<row Id=\"%d\" CreationDate=\"%s\"".formatted(id, DATE));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      row.append(" %s=\"%s\"".formatted(namesAndValues[i], escape("" + namesAndValues[i + 1])));
    }
    return row + " ContentLicense=\"CC BY-SA 4.0\" />";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\n", "&#xA;")
        .replace("\t", "&#x9;");
  }

  private static void write(Path file, String root, List<String> rows) throws IOException {
    Files.writeString(file, "<%s>\n%s\n</%s>\n".formatted(root, String.join("\n", rows), root));
  }
}

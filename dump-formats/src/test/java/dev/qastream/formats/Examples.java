package dev.qastream.formats;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small file in each format. Post {@code n} is a question if n is odd, else an answer to n - 1.
 */
enum Examples {
  XML,
  CSV,
  TAGS,
  API,
  MINIFIED_API,
  JSON_LINES;

  static final String HEAD = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\r\n<posts>\r\n";

  String file(int posts) {
    return switch (this) {
      case XML -> HEAD + join(posts, Examples::row, "") + "</posts>";
      case CSV ->
          "Id,PostTypeId,ParentId,CreationDate,Title,Body\r\n" + join(posts, Examples::record, "");
      case TAGS -> "Id,Tag\n" + join(posts, n -> n + ",java\n" + n + ",tag" + n + "\n", "");
      case API ->
          "{\n  \"quota_max\": 300,\n  \"items\": [\n"
              + join(posts, n -> "    " + object(n, "\n      ", "\n    "), ",\n")
              + "\n  ],\n  \"has_more\": false\n}\n";
      case MINIFIED_API -> "{\"items\":[" + join(posts, n -> object(n, "", ""), ",") + "]}";
      case JSON_LINES -> join(posts, n -> object(n, "", "") + "\n", "");
    };
  }

  static String row(int n) {
    return "  <row Id=\"%d\" %s CreationDate=\"2020-01-02T03:04:05.678\" Score=\"%d\" Body=\"&lt;p&gt;Café &quot;%d&quot; €&lt;/p&gt;&#xA;\" />\r\n"
        .formatted(
            n,
            n % 2 == 1
                ? "PostTypeId=\"1\" Title=\"Why " + n + "?\" Tags=\"&lt;a&gt;&lt;b&gt;\""
                : "PostTypeId=\"2\" ParentId=\"" + (n - 1) + "\"",
            n,
            n);
  }

  private static String record(int n) {
    return "%d,%s,2020-01-02 03:04:05,%s,\"<p>Café \"\"%d\"\" €,</p>\n\n<p>more</p>\"\r\n"
        .formatted(n, n % 2 == 1 ? "1," : "2," + (n - 1), n % 2 == 1 ? "Why " + n + "?" : "", n);
  }

  private static String object(int n, String indent, String end) {
    String keys =
        n % 2 == 1
            ? "\"question_id\":" + n + ",@\"title\":\"Why " + n + "?\",@\"tags\":[\"a\",\"b\"]"
            : "\"question_id\":" + (n - 1) + ",@\"answer_id\":" + n;
    return ("{@" + keys + ",@\"owner\":{\"user_id\":7},@\"body\":\"<p>Café \\\"}]\\\\ €</p>\\n\"")
            .replace("@", indent)
        + end
        + "}";
  }

  private static String join(int posts, IntFunction<String> post, String separator) {
    return IntStream.rangeClosed(1, posts).mapToObj(post).collect(Collectors.joining(separator));
  }
}

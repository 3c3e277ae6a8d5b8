package dev.qastream.index.terminal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.qastream.index.search.SearchResult;
import dev.qastream.support.terminal.SafeText;
import dev.qastream.support.terminal.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lays out a page of results for a terminal. Nothing from a post reaches it unescaped. */
public final class ResultPage {
  private static final String INDENT = "    ";
  private static final int MIN_WIDTH = 30;
  private static final int MAX_WIDTH = 110;
  private static final int SHOWN_INFERRED_TAGS = 3;

  private static final String PLAIN = "";
  private static final String BOLD = "\u001b[1m";
  private static final String DIM = "\u001b[2m";
  private static final String CYAN = "\u001b[36m";
  private static final String MATCH = "\u001b[1;33m";
  private static final String RESET = "\u001b[0m";

  private final boolean colour;
  private final int width;

  public ResultPage(Terminal.Traits traits) {
    this.colour = traits.colour();
    this.width = Math.max(MIN_WIDTH, Math.min(traits.width(), MAX_WIDTH)) - INDENT.length();
  }

  public String render(SearchResult result) {
    var page = new StringBuilder();
    int rank = 1;
    for (JsonNode hit : result.hits()) {
      String number = String.format(Locale.ROOT, "%-" + INDENT.length() + "s", rank++ + ".");
      String title = hit.path("title").asText("Untitled " + hit.path("type").asText());
      page.append(paragraph(number, title, BOLD, hit.path("titleHighlights")));
      page.append(paragraph(INDENT, facts(hit), CYAN, MissingNode.getInstance()));
      page.append(
          paragraph(INDENT, hit.path("snippet").asText(), PLAIN, hit.path("snippetHighlights")));
      page.append(INDENT).append(styled(DIM, SafeText.line(origin(hit)))).append("\n\n");
    }
    page.append(summary(result)).append('\n');
    if (result.didYouMean() != null) {
      page.append("Did you mean: ").append(styled(BOLD, SafeText.line(result.didYouMean())));
      page.append('\n');
    }
    return page.toString();
  }

  private static String summary(SearchResult result) {
    if (result.total() == 0 && result.totalIsExact()) {
      return "No results.";
    }
    String total = (result.totalIsExact() ? "" : "about ") + count(result.total(), "result");
    String shown = result.hits().size() == result.total() ? "" : result.hits().size() + " of ";
    return shown + total + (result.next() == null ? "." : ". Next page: --after " + result.next());
  }

  private static String facts(JsonNode hit) {
    var facts = new ArrayList<String>();
    facts.add((hit.path("accepted").asBoolean() ? "accepted " : "") + hit.path("type").asText());
    if (hit.hasNonNull("score")) {
      facts.add("score " + hit.path("score").asLong());
    }
    if (hit.hasNonNull("answerCount")) {
      facts.add(count(hit.path("answerCount").asLong(), "answer"));
    }
    if (!hit.path("duplicateOf").isEmpty()) {
      facts.add("duplicate");
    } else if (hit.hasNonNull("closedAt")) {
      facts.add("closed");
    }
    if (hit.hasNonNull("createdAt")) {
      facts.add(hit.path("createdAt").asText().split("T", -1)[0]);
    }
    if (hit.hasNonNull("authorName")) {
      facts.add("by " + hit.path("authorName").asText());
    }
    var tags = new StringBuilder();
    hit.path("tags").forEach(tag -> tags.append(" [").append(tag.asText()).append(']'));
    JsonNode inferred = hit.path("inferredTags");
    for (int i = 0; i < Math.min(inferred.size(), SHOWN_INFERRED_TAGS); i++) {
      tags.append(i == 0 ? " inferred: [" : " [").append(inferred.path(i).asText()).append(']');
    }
    return String.join(", ", facts) + (tags.isEmpty() ? "" : " " + tags);
  }

  private static String origin(JsonNode hit) {
    if (hit.hasNonNull("url")) {
      String licence = hit.hasNonNull("license") ? " (" + hit.path("license").asText() + ")" : "";
      return hit.path("url").asText() + licence;
    }
    JsonNode source = hit.path("source");
    return "%s:%s-%s"
        .formatted(source.path("file").asText(), source.path("line"), source.path("endLine"));
  }

  private static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Wraps first and styles after, so that no escape sequence is counted or cut. */
  private String paragraph(String lead, String text, String style, JsonNode highlights) {
    var lines = new StringBuilder();
    int start = 0;
    while (start < text.length()) {
      int end = endOfLine(text, start);
      lines.append(start == 0 ? lead : INDENT);
      for (String piece : pieces(text, start, end, style, highlights)) {
        lines.append(piece);
      }
      lines.append('\n');
      start = text.startsWith(" ", end) ? end + 1 : end;
    }
    return lines.toString();
  }

  private int endOfLine(String text, int start) {
    int limit = start + width;
    if (limit >= text.length()) {
      return text.length();
    }
    int space = text.lastIndexOf(' ', limit);
    if (space > start) {
      return space;
    }
    return Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit;
  }

  private List<String> pieces(String text, int start, int end, String style, JsonNode highlights) {
    var pieces = new ArrayList<String>();
    int done = start;
    for (JsonNode highlight : highlights) {
      int from = Math.max(done, highlight.path("start").asInt());
      int to = Math.min(end, highlight.path("end").asInt());
      if (from < to) {
        pieces.add(styled(style, SafeText.line(text.substring(done, from))));
        pieces.add(styled(MATCH, SafeText.line(text.substring(from, to))));
        done = to;
      }
    }
    pieces.add(styled(style, SafeText.line(text.substring(done, end))));
    return pieces;
  }

  private String styled(String style, String safeText) {
    return colour && !style.isEmpty() && !safeText.isEmpty() ? style + safeText + RESET : safeText;
  }
}

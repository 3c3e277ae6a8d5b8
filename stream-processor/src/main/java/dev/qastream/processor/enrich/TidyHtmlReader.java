package dev.qastream.processor.enrich;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for HTML as Stack Exchange writes it: known lower-case elements, all closed in
 * order, with attributes in double quotes. It builds no tree, and gives up on anything else.
 */
final class TidyHtmlReader {
  private static final int DEEPEST = 64;
  private static final int LONGEST_ENTITY = 34;

  private final String html;
  private final OutlineBuilder builder;
  private final Deque<String> open = new ArrayDeque<>();
  private int at;
  private int nextEntity;

  private TidyHtmlReader(String html) {
    this.html = html;
    builder = new OutlineBuilder(html.length());
    nextEntity = find('&', 0);
  }

  /** Returns null where the HTML needs a full parser. */
  static @Nullable Outline read(String html) {
    TidyHtmlReader reader = new TidyHtmlReader(html);
    return reader.readAll() ? reader.builder.finish() : null;
  }

  private boolean readAll() {
    while (text(find('<', at))) {
      if (at == html.length()) {
        return open.isEmpty();
      }
      at++;
      if (!(skip('/') ? endTag() : startTag())) {
        return false;
      }
    }
    return false;
  }

  private boolean text(int end) {
    if (nextEntity < at) {
      nextEntity = find('&', at);
    }
    while (nextEntity < end) {
      builder.text(html, at, nextEntity);
      int semicolon = find(';', nextEntity);
      if (semicolon >= end || semicolon - nextEntity > LONGEST_ENTITY) {
        return false;
      }
      at = semicolon + 1;
      builder.text(decode(html.substring(nextEntity, at)));
      nextEntity = find('&', at);
    }
    builder.text(html, at, end);
    at = end;
    return true;
  }

  private static String decode(String entity) {
    return switch (entity) {
      case "&lt;" -> "<";
      case "&gt;" -> ">";
      case "&amp;" -> "&";
      case "&quot;" -> "\"";
      case "&#39;" -> "'";
      case "&nbsp;" -> "\u00a0";
      default -> Parser.unescapeEntities(entity, false);
    };
  }

  private boolean endTag() {
    String element = name();
    Markup markup = Markup.of(element);
    if (markup == null || !element.equals(open.poll()) || !skip('>')) {
      return false;
    }
    builder.close(markup);
    return true;
  }

  private boolean startTag() {
    String element = name();
    Markup markup = Markup.of(element);
    String attribute = markup == null ? null : attributes(markup.attribute());
    if (markup == null || attribute == null || open.size() == DEEPEST) {
      return false;
    }
    if (markup.hasContent()) {
      open.push(element);
    } else {
      skip('/');
    }
    builder.open(markup, attribute);
    return skip('>');
  }

  /** Returns the wanted attribute's value, empty when absent, or null for an untidy tag. */
  private @Nullable String attributes(@Nullable String wanted) {
    String value = "";
    while (skip(' ')) {
      String name = name();
      if (name.isEmpty()) {
        continue;
      }
      int end = skip('=') && skip('"') ? html.indexOf('"', at) : -1;
      if (end < 0) {
        return null;
      }
      if (value.isEmpty() && name.equals(wanted)) {
        value = html.substring(at, end);
      }
      at = end + 1;
    }
    return value.indexOf('&') < 0 ? value : Parser.unescapeEntities(value, true);
  }

  private String name() {
    int start = at;
    while (at < html.length() && isNamePart(html.charAt(at))) {
      at++;
    }
    return html.substring(start, at);
  }

  private static boolean isNamePart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '1' && c <= '6') || c == '-';
  }

  private boolean skip(char expected) {
    boolean found = at < html.length() && html.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private int find(char c, int from) {
    int index = html.indexOf(c, from);
    return index < 0 ? html.length() : index;
  }
}

package dev.qastream.processor.enrich;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an HTML element means for the text. The elements are those that Stack Exchange allows. */
enum Markup {
  STYLE(null, "b i u s em strong strike del ins kbd sub sup span"),
  PARAGRAPH(null, "p div h1 h2 h3 h4 h5 h6 dl"),
  LINE(null, "dt dd"),
  BREAK(null, "br"),
  RULE(null, "hr"),
  QUOTE(null, "blockquote"),
  BULLETS(null, "ul"),
  NUMBERS("start", "ol"),
  ITEM(null, "li"),
  TABLE(null, "table"),
  ROW(null, "tr thead tbody tfoot caption"),
  CELL(null, "td th"),
  PRE("class", "pre"),
  CODE("class", "code"),
  LINK("href", "a"),
  IMAGE("alt", "img");

  private static final Map<String, Markup> BY_ELEMENT = byElement();

  private final @Nullable String attribute;
  private final String elements;

  Markup(@Nullable String attribute, String elements) {
    this.attribute = attribute;
    this.elements = elements;
  }

  static @Nullable Markup of(String element) {
    return BY_ELEMENT.get(element);
  }

  /** The one attribute that matters, if any does. */
  @Nullable String attribute() {
    return attribute;
  }

  boolean hasContent() {
    return this != BREAK && this != RULE && this != IMAGE;
  }

  private static Map<String, Markup> byElement() {
    Map<String, Markup> map = new HashMap<>();
    for (Markup markup : values()) {
      for (String element : markup.elements.split(" ")) {
        map.put(element, markup);
      }
    }
    return map;
  }
}

package dev.qastream.processor.enrich;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns well-nested HTML events into passages of plain text. */
final class OutlineBuilder {
  /** What the site's editor writes where the author gave no description. */
  private static final List<String> PLACEHOLDER_ALTS =
      List.of("enter image description here", "alt text");

  private final List<Passage> passages = new ArrayList<>();
  private final List<String> targets = new ArrayList<>();
  private final Nesting nesting = new Nesting();
  private final LanguageHints hints = new LanguageHints();
  private final TextBuffer buffer;
  private int openPres;
  private int openCodes;
  private int cellsInRow;

  OutlineBuilder(int capacity) {
    buffer = new TextBuffer(capacity);
  }

  /** The attribute is the one that the markup names, or empty. */
  void open(Markup markup, String attribute) {
    if (markup == Markup.LINK) {
      targets.add(attribute);
    } else if (openPres > 0) {
      openInCode(markup, attribute);
    } else {
      openInProse(markup, attribute);
    }
  }

  void close(Markup markup) {
    if (openPres > 0) {
      if (markup == Markup.PRE && --openPres == 0) {
        endCode();
      }
      return;
    }
    switch (markup) {
      case CODE -> openCodes--;
      case PARAGRAPH, TABLE -> paragraph();
      case LINE, ROW -> buffer.breaks(1);
      case QUOTE, BULLETS, NUMBERS, ITEM -> {
        nesting.close();
        buffer.margin(nesting.margin());
        buffer.breaks(nesting.isEmpty() ? 2 : 1);
      }
      default -> {}
    }
  }

  void text(String text, int from, int to) {
    if (openPres > 0 || openCodes > 0) {
      buffer.keep(text, from, to);
    } else {
      buffer.flow(text, from, to);
    }
  }

  void text(String text) {
    text(text, 0, text.length());
  }

  void comment(String text) {
    hints.comment(text);
  }

  Outline finish() {
    endProse();
    return new Outline(passages, targets);
  }

  private void openInCode(Markup markup, String attribute) {
    switch (markup) {
      case PRE -> openPres++;
      case CODE -> hints.classes(attribute);
      case BREAK -> text("\n");
      default -> {}
    }
  }

  private void openInProse(Markup markup, String attribute) {
    switch (markup) {
      case PRE -> {
        endProse();
        buffer.margin("");
        hints.classes(attribute);
        openPres++;
      }
      case CODE -> openCodes++;
      case PARAGRAPH, RULE, TABLE -> paragraph();
      case LINE, BREAK -> buffer.breaks(1);
      case ROW -> {
        buffer.breaks(1);
        cellsInRow = 0;
      }
      case CELL -> text(cellsInRow++ > 0 ? " | " : "");
      case QUOTE -> {
        paragraph();
        nesting.openQuote();
        buffer.margin(nesting.margin());
      }
      case BULLETS, NUMBERS -> {
        paragraph();
        nesting.openList(markup == Markup.NUMBERS, firstNumber(attribute));
      }
      case ITEM -> {
        String marker = nesting.openItem();
        buffer.breaks(1);
        buffer.margin(nesting.margin());
        buffer.marker(marker);
      }
      case IMAGE -> describe(attribute);
      default -> {}
    }
  }

  /** Inside a list or quote a blank line would look like its end. */
  private void paragraph() {
    buffer.breaks(nesting.isEmpty() ? 2 : 1);
  }

  private void describe(String alt) {
    if (!alt.isBlank() && !PLACEHOLDER_ALTS.contains(alt)) {
      buffer.space();
      text(alt);
      buffer.space();
    }
  }

  private void endProse() {
    add(false, buffer.take(), null);
  }

  private void endCode() {
    add(true, withoutOuterBreaks(buffer.take()), hints.take());
    buffer.margin(nesting.margin());
  }

  private void add(boolean code, String text, @Nullable String hint) {
    if (!text.isBlank()) {
      String unix = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n");
      passages.add(new Passage(code, unix, hint));
    }
  }

  private static String withoutOuterBreaks(String code) {
    int from = 0;
    int to = code.length();
    while (from < to && (code.charAt(from) == '\n' || code.charAt(from) == '\r')) {
      from++;
    }
    while (to > from && (code.charAt(to - 1) == '\n' || code.charAt(to - 1) == '\r')) {
      to--;
    }
    return code.substring(from, to);
  }

  private static int firstNumber(String start) {
    boolean number =
        !start.isEmpty() && start.length() < 7 && start.chars().allMatch(Character::isDigit);
    return number ? Integer.parseInt(start) : 1;
  }
}

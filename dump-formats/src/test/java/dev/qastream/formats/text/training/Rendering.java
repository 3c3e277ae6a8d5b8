package dev.qastream.formats.text.training;

import dev.qastream.formats.row.Body;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Damages a post's HTML as the scrapers do, and remembers what each line was. */
final class Rendering {
  /** What a line was. */
  enum Was {
    CODE,
    PROSE,
    CONTINUATION,
    /** A paragraph of nothing but inline code, which may fairly be called either. */
    INLINE_CODE
  }

  private final List<String> lines = new ArrayList<>();
  private final List<Was> kinds = new ArrayList<>();
  private final List<Body.Part> parts = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder();
  private final boolean breakAfterCode;
  private Was next = Was.PROSE;

  Rendering(String html, boolean breakAfterCode) {
    this.breakAfterCode = breakAfterCode;
    walk(Jsoup.parseBodyFragment(html).body());
  }

  List<String> lines() {
    return lines;
  }

  List<Was> kinds() {
    return kinds;
  }

  /** The code blocks, and each line of prose. */
  List<Body.Part> parts() {
    return parts;
  }

  private void walk(Node node) {
    if (node instanceof TextNode text) {
      pending.append(text.getWholeText());
    } else if (node instanceof Element element) {
      walk(element);
    }
  }

  private void walk(Element element) {
    if (element.nameIs("pre")) {
      endLine(Was.PROSE);
      parts.add(new Body.Part(true, element.wholeText()));
      element.wholeText().lines().forEach(line -> add(line, Was.CODE));
    } else if (element.nameIs("code")) {
      Element parent = element.parent();
      boolean alone = parent != null && parent.childNodeSize() == 1 && pending.toString().isBlank();
      next = alone && next == Was.PROSE ? Was.INLINE_CODE : next;
      pending.append(element.wholeText());
      if (breakAfterCode) {
        endLine(Was.CONTINUATION);
      }
    } else if (element.isBlock() || element.nameIs("br") || element.nameIs("body")) {
      endLine(Was.PROSE);
      element.childNodes().forEach(this::walk);
      endLine(Was.PROSE);
    } else {
      element.childNodes().forEach(this::walk);
    }
  }

  private void endLine(Was following) {
    if (add(pending.toString(), next)) {
      parts.add(new Body.Part(false, lines.get(lines.size() - 1)));
      next = following;
    } else if (following == Was.PROSE) {
      next = following;
    }
    pending.setLength(0);
  }

  private boolean add(String text, Was kind) {
    String line = text.replaceAll("[\\s\u00a0]+", " ").strip();
    if (!line.isEmpty()) {
      lines.add(line);
      kinds.add(kind);
    }
    return !line.isEmpty();
  }
}

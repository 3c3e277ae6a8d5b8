package dev.qastream.processor.enrich;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Reads any HTML as a browser would. The walk is iterative, so depth costs no stack. */
final class AnyHtmlReader implements NodeVisitor {
  private final OutlineBuilder builder;

  private AnyHtmlReader(OutlineBuilder builder) {
    this.builder = builder;
  }

  static Outline read(String html) {
    OutlineBuilder builder = new OutlineBuilder(html.length());
    Jsoup.parseBodyFragment(html).body().traverse(new AnyHtmlReader(builder));
    return builder.finish();
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof TextNode text) {
      builder.text(text.getWholeText());
    } else if (node instanceof Comment comment) {
      builder.comment(comment.getData());
    } else if (node instanceof Element element) {
      Markup markup = markupOf(element);
      String attribute = markup.attribute();
      builder.open(markup, attribute == null ? "" : element.attr(attribute));
    }
  }

  @Override
  public void tail(Node node, int depth) {
    if (node instanceof Element element) {
      builder.close(markupOf(element));
    }
  }

  private static Markup markupOf(Element element) {
    Markup known = Markup.of(element.normalName());
    if (known != null) {
      return known;
    }
    return element.isBlock() ? Markup.PARAGRAPH : Markup.STYLE;
  }
}

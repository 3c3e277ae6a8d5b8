package dev.qastream.processor.enrich;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A text with stretches hidden from left to right. It is copied only once one is. */
final class Redaction {
  private static final String MASK = "[masked]";

  private final String text;
  private final Set<String> hidden;
  private @Nullable StringBuilder out;
  private int copied;

  /** Each stretch is added to {@code hidden}, so that one met twice counts once. */
  Redaction(String text, Set<String> hidden) {
    this.text = text;
    this.hidden = hidden;
  }

  void hide(int from, int to) {
    if (out == null) {
      out = new StringBuilder(text.length());
    }
    out.append(text, copied, from).append(MASK);
    hidden.add(text.substring(from, to));
    copied = to;
  }

  String result() {
    return out == null ? text : out + text.substring(copied);
  }
}

package dev.qastream.processor.enrich;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what a body's markup says about the language of its next code block. */
final class LanguageHints {
  private static final List<String> CLASS_PREFIXES = List.of("lang-", "language-");
  private static final String NEXT_BLOCK = "language:";
  private static final String ALL_BLOCKS = "language-all:";

  private @Nullable String next;
  private @Nullable String all;

  /** Reads a class attribute such as {@code lang-js prettyprint-override}. */
  void classes(String classes) {
    if (classes.isEmpty()) {
      return;
    }
    for (String name : classes.split(" ")) {
      if (CLASS_PREFIXES.stream().anyMatch(name::startsWith)) {
        next = withoutPrefix(name);
      }
    }
  }

  /** Reads a comment such as {@code language: lang-js}. */
  void comment(String comment) {
    String text = comment.strip();
    if (text.startsWith(NEXT_BLOCK)) {
      next = withoutPrefix(text.substring(NEXT_BLOCK.length()).strip());
    } else if (text.startsWith(ALL_BLOCKS)) {
      all = withoutPrefix(text.substring(ALL_BLOCKS.length()).strip());
    }
  }

  /** The hint for the block that has just ended. */
  @Nullable String take() {
    String hint = next == null ? all : next;
    next = null;
    return hint;
  }

  /** A fence opened with {@code lang-js} is rendered as {@code language-lang-js}. */
  private static String withoutPrefix(String name) {
    String rest = name.startsWith("language-") ? name.substring("language-".length()) : name;
    return rest.startsWith("lang-") ? rest.substring("lang-".length()) : rest;
  }
}

package dev.qastream.formats.row;

import java.util.List;

/** A body as its source has it. */
public sealed interface Body {
  record Html(String html) implements Body {}

  record Markdown(String markdown) implements Body {}

  /** Text without markup, which its parser has told apart into prose and code. */
  record Plain(List<Part> parts) implements Body {}

  record Part(boolean code, String text) {}
}

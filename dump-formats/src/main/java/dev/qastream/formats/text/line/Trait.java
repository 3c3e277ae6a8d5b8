package dev.qastream.formats.text.line;

/** What is known of a line by itself. The first {@link #LEARNED} are log-odds, the rest facts. */
public enum Trait {
  CODE,
  /** It ends in inline code, and its paragraph goes on in the next line. */
  BROKEN,
  /** It goes on from a broken line. */
  CONTINUES,
  /** It is the first line of an answer. */
  OPENS,
  /** It is the last line of a post. */
  CLOSES,
  /** It is part of a question rather than of an answer. */
  ASKS,
  /** The square root of its length. */
  LENGTH,
  ENDS_IN_COLON,
  ENDS_SENTENCE,
  STARTS_LOWER,
  /** It ends in {@code _x000D_}, as the lines of runnable snippets do. */
  ESCAPED_RETURN;

  public static final int LEARNED = 6;
  static final int COUNT = values().length;
}

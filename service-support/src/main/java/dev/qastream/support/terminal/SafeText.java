package dev.qastream.support.terminal;

/**
 * Makes users' text harmless on a terminal and in a log: control characters, which could move the
 * cursor or forge a line, and direction overrides are shown as escapes.
 */
public final class SafeText {
  private SafeText() {}

  /** One line: line breaks are escaped too. */
  public static String line(String text) {
    return escape(text, false);
  }

  /** Keeps tabs and line breaks; CRLF becomes LF. */
  public static String block(String text) {
    return escape(text.replace("\r\n", "\n"), true);
  }

  private static String escape(String text, boolean keepLayout) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isUnsafe(c) || (keepLayout && (c == '\n' || c == '\t'))) {
        safe.append(c);
      } else {
        safe.append(
            switch (c) {
              case '\n' -> "\\n";
              case '\r' -> "\\r";
              case '\t' -> "\\t";
              default -> String.format("\\u%04x", (int) c);
            });
      }
    }
    return safe.toString();
  }

  private static boolean isUnsafe(char c) {
    boolean separatorOrOverride = c >= 0x2028 && c <= 0x202e;
    boolean isolate = c >= 0x2066 && c <= 0x2069;
    return Character.isISOControl(c) || separatorOrOverride || isolate;
  }
}

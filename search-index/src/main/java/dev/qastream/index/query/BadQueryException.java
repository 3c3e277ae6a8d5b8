package dev.qastream.index.query;

/** A search cannot be run as it was asked for. The message says what is allowed. */
public final class BadQueryException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_QUOTED = 60;

  public BadQueryException(String message) {
    super(message);
  }

  /** Says that {@code name} takes {@code allowed}, not the value given. */
  public static BadQueryException takes(String name, String allowed, String value) {
    String shown =
        value.codePointCount(0, value.length()) > MAX_QUOTED
            ? value.substring(0, value.offsetByCodePoints(0, MAX_QUOTED)) + "..."
            : value;
    return new BadQueryException("%s takes %s, not \"%s\".".formatted(name, allowed, shown));
  }
}

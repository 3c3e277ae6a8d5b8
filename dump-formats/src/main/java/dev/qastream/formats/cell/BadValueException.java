package dev.qastream.formats.cell;

/** A value that makes its record a rejected one. The message is the reason. */
public final class BadValueException extends Exception {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_CHARS = 60;

  public BadValueException(String reason) {
    super(reason, null, false, false);
  }

  BadValueException(Column column, String value, String problem) {
    this(column.label() + " " + quote(value) + " " + problem);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** A value from a file, short and on one line, for a message. */
  public static String quote(String value) {
    String head = value.length() > QUOTED_CHARS ? value.substring(0, QUOTED_CHARS) + "..." : value;
    return "'" + head.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
  }
}

package dev.qastream.formats.text.line;

/** The traits of one line. */
public record Line(float[] traits) {
  /** Stands for the lines before the first and after the last. */
  public static final Line NONE = new Line(new float[Trait.COUNT]);

  private static final String ESCAPED_RETURN = "_x000D_";

  public float get(Trait trait) {
    return traits[trait.ordinal()];
  }

  /** The text without the spreadsheet's escape for a carriage return, or space at its end. */
  public static String clean(String text) {
    return (text.indexOf('_') < 0 ? text : text.replace(ESCAPED_RETURN, "")).stripTrailing();
  }

  static boolean endsInEscapedReturn(String text) {
    return text.stripTrailing().endsWith(ESCAPED_RETURN);
  }
}

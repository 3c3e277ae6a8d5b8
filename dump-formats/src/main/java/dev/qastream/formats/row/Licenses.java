package dev.qastream.formats.row;

import java.time.Instant;

/** The licences under which Stack Exchange has published contributions. */
public final class Licenses {
  private static final Instant SINCE_3_0 = Instant.parse("2011-04-08T00:00:00Z");
  private static final Instant SINCE_4_0 = Instant.parse("2018-05-02T00:00:00Z");

  private Licenses() {}

  /** The licence of a post that was last revised then. */
  public static String at(Instant revised) {
    if (revised.isBefore(SINCE_3_0)) {
      return "CC BY-SA 2.5";
    }
    return revised.isBefore(SINCE_4_0) ? "CC BY-SA 3.0" : "CC BY-SA 4.0";
  }
}

package dev.qastream.support.settings;

import java.util.Collection;
import java.util.Comparator;

/** Suggests the known word that a mistyped one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Text to append to an error: "; did you mean X?", or nothing when no word is close. */
  public static String hint(String typed, Collection<String> known) {
    int tolerance = Math.max(2, typed.length() / 5);
    return known.stream()
        .sorted()
        .min(Comparator.comparingInt(word -> distance(typed, word)))
        .filter(word -> distance(typed, word) <= tolerance)
        .map(word -> "; did you mean " + word + "?")
        .orElse("");
  }

  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}

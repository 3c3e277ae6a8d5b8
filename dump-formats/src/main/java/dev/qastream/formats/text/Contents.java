package dev.qastream.formats.text;

import java.util.ArrayList;
import java.util.List;

/**
 * A slice's context: how the cutter divided it, so that the parser need not see beyond it.
 *
 * @param question the id of the last question before the slice; empty if there is none
 */
record Contents(String question, List<Entry> entries) {
  record Entry(Role role, int bytes) {}

  /** As in {@code text/1f0c A310 T95 A1200}. */
  String encode() {
    StringBuilder text = new StringBuilder(question);
    entries.forEach(entry -> text.append(' ').append(entry.role().letter()).append(entry.bytes()));
    return text.toString();
  }

  /**
   * Reads the contents of a slice of that size.
   *
   * @throws IllegalArgumentException if the text does not describe such a slice
   */
  static Contents decode(String text, int bytes) {
    String[] words = text.split(" ", -1);
    List<Entry> entries = new ArrayList<>();
    long total = 0;
    for (int i = 1; i < words.length; i++) {
      int length = words[i].isEmpty() ? 0 : Integer.parseInt(words[i].substring(1));
      if (length <= 0) {
        throw new IllegalArgumentException("a record is empty");
      }
      entries.add(new Entry(Role.of(words[i].charAt(0)), length));
      total += length;
    }
    if (total != bytes) {
      throw new IllegalArgumentException("it lists " + total + " bytes of " + bytes);
    }
    return new Contents(words[0], entries);
  }
}

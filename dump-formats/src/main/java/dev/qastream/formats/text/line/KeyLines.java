package dev.qastream.formats.text.line;

import java.util.BitSet;
import java.util.List;

/** Finds the lines of pasted private keys. A key is masked only if it stays in one block. */
public final class KeyLines {
  private static final String LABEL = "PRIVATE KEY";

  /** A line of a key has few spaces, even as a string in a program; a sentence has more. */
  private static final int MOST_SPACES = 4;

  private KeyLines() {}

  /** The lines after a key's header, up to its footer. */
  public static BitSet afterHeaders(List<String> lines) {
    BitSet inside = new BitSet();
    boolean open = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      open = open && line.strip().chars().filter(c -> c == ' ').count() <= MOST_SPACES;
      inside.set(i, open);
      if (line.contains(LABEL)) {
        open = line.lastIndexOf("BEGIN ") > line.lastIndexOf("END ");
      }
    }
    return inside;
  }
}

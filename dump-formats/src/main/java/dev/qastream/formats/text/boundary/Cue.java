package dev.qastream.formats.text.boundary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.text.model.Bundled;
import dev.qastream.formats.text.token.PhraseMatcher;
import dev.qastream.formats.text.token.Tokens;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Kinds of phrase in {@code cues.txt}. Most phrases are too rare to be learned one by one. */
enum Cue {
  OPENS,
  /** Speaks of the question or of other answers. */
  JOINS_IN,
  FOLLOWS,
  LOOKS_BACK,
  SIGNS_OFF,
  /** Promises more. */
  LEADS_ON,
  ASKS,
  ADVISES;

  static final int COUNT = values().length;

  /** The kinds that stand in the tokens, a bit for each. */
  static int find(Tokens tokens) {
    int[] found = {0};
    Phrases.MATCHER.find(tokens, phrase -> found[0] |= Phrases.KINDS[phrase]);
    return found[0];
  }

  boolean isIn(int kinds) {
    return ((kinds >> ordinal()) & 1) != 0;
  }

  private static final class Phrases {
    private static final Map<String, Integer> ALL = read();
    private static final PhraseMatcher MATCHER = new PhraseMatcher(List.copyOf(ALL.keySet()));
    private static final int[] KINDS = ALL.values().stream().mapToInt(Integer::intValue).toArray();

    private static Map<String, Integer> read() {
      String text = Bundled.read(Cue.class, "cues.txt", in -> new String(in.readAllBytes(), UTF_8));
      Map<String, Integer> phrases = new LinkedHashMap<>();
      for (String line : text.lines().filter(l -> !l.isEmpty() && !l.startsWith("#")).toList()) {
        String[] words = line.split(" ");
        int kind = 1 << valueOf(words[0]).ordinal();
        for (int i = 1; i < words.length; i++) {
          phrases.merge(words[i].replace('·', ' '), kind, (one, other) -> one | other);
        }
      }
      return phrases;
    }
  }
}

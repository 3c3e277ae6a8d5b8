package dev.qastream.index.analysis;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.tartarus.snowball.ext.EnglishStemmer;

/**
 * Turns a word as written into its terms. Text repeats its words, so results are kept in a table of
 * fixed size, and a word seen before costs one hash and one comparison.
 *
 * <p>Thread-safe: entries are immutable, and a lost write only costs a second analysis.
 */
public final class Words {
  /** A longer run of letters is indexed by its start. Fits a SHA-256 in hex. */
  static final int MAX_LENGTH = 64;

  private static final int CACHE_BITS = 17;

  /** Multiplying by it spreads a hash over its upper bits. */
  private static final int SPREAD = 0x9E3779B9;

  /** An identifier with more parts than this is a hash or encoded data. */
  private static final int MAX_PARTS = 10;

  private static final int SHORTEST_STEMMED = 4;

  /** Names whose stem would be an everyday word. */
  private static final Set<String> UNSTEMMED =
      Set.of("windows", "rails", "pandas", "redis", "postgres", "jenkins", "news", "canvas");

  /** Names in camel case whose parts mean something else: JavaScript is not about Java. */
  private static final Set<String> UNSPLIT =
      Set.of(
          ("javascript typescript coffeescript actionscript applescript postscript powershell"
                  + " powerpoint sharepoint wordpress github gitlab youtube stackoverflow"
                  + " stackexchange nosql mathjax latex")
              .split(" "));

  private final Word[] cache = new Word[1 << CACHE_BITS];

  /** The word at {@code [start, end)} of the text. */
  public Word at(String text, int start, int end) {
    int length = Math.min(end - start, MAX_LENGTH);
    if (length < end - start && Character.isHighSurrogate(text.charAt(start + length - 1))) {
      length--;
    }
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + text.charAt(start + i);
    }
    // A word has two slots, and the one used last stands first.
    int slot = (hash * SPREAD) >>> (Integer.SIZE - CACHE_BITS) & ~1;
    Word first = cache[slot];
    if (first != null && isAt(first, text, start, length)) {
      return first;
    }
    Word word = cache[slot + 1];
    if (word == null || !isAt(word, text, start, length)) {
      word = analyse(text.substring(start, start + length));
    }
    cache[slot + 1] = first;
    cache[slot] = word;
    return word;
  }

  private static boolean isAt(Word word, String text, int start, int length) {
    return word.surface().length() == length && text.startsWith(word.surface(), start);
  }

  /** The term of a word that is already in lower case. */
  public static String stem(String word) {
    if (word.length() < SHORTEST_STEMMED || UNSTEMMED.contains(word) || !isPlain(word, 0)) {
      return word;
    }
    var stemmer = new EnglishStemmer();
    stemmer.setCurrent(word);
    stemmer.stem();
    String stem = stemmer.getCurrent();
    return stem.equals(word) ? word : stem;
  }

  private static Word analyse(String surface) {
    String exact = fold(surface);
    boolean simple = isPlain(exact, 0) && isPlain(surface, 1);
    return new Word(surface, exact, stem(exact), simple ? List.of() : parts(surface, exact));
  }

  private static List<String> parts(String surface, String exact) {
    int plusPlus = exact.indexOf("++");
    if (plusPlus > 0 && plusPlus + 2 < exact.length()) {
      return List.of(exact.substring(0, plusPlus + 2)); // C++11 is about C++.
    }
    if (UNSPLIT.contains(exact) || !surface.chars().allMatch(Words::isIdentifierPart)) {
      return List.of();
    }
    List<String> pieces = split(surface);
    if (pieces.size() > MAX_PARTS || pieces.equals(List.of(surface))) {
      return List.of();
    }
    // Single letters say nothing, and would let C_FLAGS answer a search for C.
    return pieces.stream().filter(p -> p.length() > 1).map(p -> stem(fold(p))).toList();
  }

  private static List<String> split(String identifier) {
    var pieces = new ArrayList<String>();
    int start = 0;
    for (int i = 0; i <= identifier.length(); i++) {
      boolean separator = i == identifier.length() || identifier.charAt(i) == '_';
      if (separator || (i > start && startsPart(identifier, i))) {
        if (i > start) {
          pieces.add(identifier.substring(start, i));
        }
        start = separator ? i + 1 : i;
      }
    }
    return pieces;
  }

  private static boolean startsPart(String identifier, int i) {
    char before = identifier.charAt(i - 1);
    char here = identifier.charAt(i);
    if (Character.isDigit(before) != Character.isDigit(here)) {
      return true;
    }
    if (!Character.isUpperCase(here)) {
      return false;
    }
    // In XMLParser the P starts a part; in URLs the L does not.
    return Character.isLowerCase(before)
        || (i + 2 < identifier.length()
            && Character.isLowerCase(identifier.charAt(i + 1))
            && Character.isLowerCase(identifier.charAt(i + 2)));
  }

  private static String fold(String word) {
    if (isWithin(word, 0, '\0', '\177')) {
      return word.toLowerCase(Locale.ROOT);
    }
    char[] composed = Normalizer.normalize(word, Normalizer.Form.NFC).toCharArray();
    char[] folded = new char[4 * composed.length];
    int length = ASCIIFoldingFilter.foldToASCII(composed, 0, folded, 0, composed.length);
    return new String(folded, 0, length).toLowerCase(Locale.ROOT);
  }

  private static boolean isIdentifierPart(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private static boolean isPlain(String word, int from) {
    return isWithin(word, from, 'a', 'z');
  }

  private static boolean isWithin(String word, int from, char lowest, char highest) {
    for (int i = from; i < word.length(); i++) {
      if (word.charAt(i) < lowest || word.charAt(i) > highest) {
        return false;
      }
    }
    return true;
  }
}

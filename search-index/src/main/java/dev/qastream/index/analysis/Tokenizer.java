package dev.qastream.index.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/**
 * Finds the words and symbols of a text in one pass. Documents, queries and snippets all go through
 * it, so they agree on what a word is. A change to its output changes the index format.
 */
public final class Tokenizer {
  /** What was found. */
  public enum Kind {
    /** Letters, digits and underscores; one character of a script without spaces; C++; .NET. */
    WORD,
    /** An operator that people search for by itself, such as {@code !=}. */
    OPERATOR,
    /** Any other symbol, which means something only in code. */
    SYMBOL
  }

  /** Receives each token as a range of the text. */
  @FunctionalInterface
  public interface Sink {
    void accept(Kind kind, int start, int end);
  }

  /** Longest first. */
  private static final String[][] OPERATORS =
      byFirstCharacter(
          "=== !== <=> >>> >>= <<= == != <= >= <> => -> <- ?? ?. ?: && || ++ += -= *= /= := =~ << >> |>");

  private static final String[][] LONG_SYMBOLS = byFirstCharacter("... :: -- ** // [] () {}");

  /** Quotes, brackets and separators are in nearly all code and tell nothing apart. */
  private static final String SHORT_SYMBOLS = "!#$%&*+-/:<=>?@\\^|~";

  private static final List<String> NAMES_BEFORE_PLUS_PLUS =
      List.of("c", "g", "vc", "msvc", "clang", "libc", "libstdc", "notepad", "gdi");
  private static final List<String> NAMES_BEFORE_SHARP = List.of("c", "f", "j", "q");
  private static final List<String> NAMES_BEFORE_DOT_NET =
      List.of("asp", "vb", "ado", "ml", "json", "c#", "f#", "vs", "akka", "quartz", "odp");

  private Tokenizer() {}

  public static void scan(String text, Sink sink) {
    int wordStart = -1;
    int wordEnd = -1;
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (c <= ' ') {
        i++;
        continue;
      }
      int end = endOfWord(text, i);
      if (end == i && c == '.' && isDotNet(text, i, wordEnd == i ? wordStart : i)) {
        end = i + ".net".length();
      }
      if (end > i) {
        wordStart = i;
        wordEnd = endOfName(text, i, end);
        sink.accept(Kind.WORD, wordStart, wordEnd);
        i = wordEnd;
      } else {
        i = c < 0x80 ? symbol(text, i, sink) : otherSymbol(text, i, sink);
      }
    }
  }

  /** False for a text of nothing but white space, quotes, brackets and separators. */
  public static boolean findsAnything(String text) {
    var found = new AtomicBoolean();
    scan(text, (kind, start, end) -> found.set(true));
    return found.get();
  }

  private static int endOfWord(String text, int start) {
    int i = start;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (c < 0x80) {
        if (!isAsciiWordPart(c)) {
          break;
        }
        i++;
      } else {
        int point = text.codePointAt(i);
        if (!Character.isLetterOrDigit(point) && !(i > start && isMark(point))) {
          break;
        }
        if (isUnspaced(point)) {
          return i > start ? i : i + Character.charCount(point);
        }
        i += Character.charCount(point);
      }
    }
    return i;
  }

  /** Extends a word over the rest of C++, C++11, C# or Objective-C. */
  private static int endOfName(String text, int start, int end) {
    char next = end < text.length() ? text.charAt(end) : ' ';
    if (next == '+'
        && text.startsWith("++", end)
        && isOneOf(NAMES_BEFORE_PLUS_PLUS, text, start, end)) {
      int version = end + 2;
      return version < text.length() && Character.isDigit(text.charAt(version))
          ? endOfWord(text, version)
          : version;
    }
    if (next == '#' && isOneOf(NAMES_BEFORE_SHARP, text, start, end)) {
      return end + 1;
    }
    if (next == '-'
        && text.regionMatches(true, start, "objective-c", 0, "objective-c".length())
        && endOfWord(text, end + 1) == end + 2) {
      return end + 2;
    }
    return end;
  }

  /** True for .NET and ASP.NET, false for java.net and example.net. */
  private static boolean isDotNet(String text, int dot, int startOfWordBefore) {
    if (!text.regionMatches(true, dot, ".net", 0, 4) || endOfWord(text, dot + 1) != dot + 4) {
      return false;
    }
    return startOfWordBefore == dot
        || text.startsWith(".NET", dot)
        || isOneOf(NAMES_BEFORE_DOT_NET, text, startOfWordBefore, dot);
  }

  private static int symbol(String text, int start, Sink sink) {
    if (start + 1 < text.length() && isAsciiSymbol(text.charAt(start + 1))) {
      int length = lengthOfFirst(OPERATORS, text, start);
      Kind kind = length > 0 ? Kind.OPERATOR : Kind.SYMBOL;
      length = length > 0 ? length : lengthOfFirst(LONG_SYMBOLS, text, start);
      if (length > 0) {
        sink.accept(kind, start, start + length);
        return start + length;
      }
    }
    if (SHORT_SYMBOLS.indexOf(text.charAt(start)) >= 0) {
      sink.accept(Kind.SYMBOL, start, start + 1);
    }
    return start + 1;
  }

  /** Emoji and mathematical signs are words; other punctuation only separates. */
  private static int otherSymbol(String text, int start, Sink sink) {
    int point = text.codePointAt(start);
    int end = start + Character.charCount(point);
    int type = Character.getType(point);
    if (type == Character.OTHER_SYMBOL
        || type == Character.MATH_SYMBOL
        || type == Character.CURRENCY_SYMBOL) {
      sink.accept(Kind.WORD, start, end);
    }
    return end;
  }

  private static int lengthOfFirst(String[][] symbols, String text, int start) {
    for (String symbol : symbols[text.charAt(start)]) {
      if (text.startsWith(symbol, start)) {
        return symbol.length();
      }
    }
    return 0;
  }

  private static String[][] byFirstCharacter(String symbols) {
    var table = new String[0x80][];
    Arrays.setAll(
        table,
        c -> Stream.of(symbols.split(" ")).filter(s -> s.charAt(0) == c).toArray(String[]::new));
    return table;
  }

  private static boolean isOneOf(List<String> names, String text, int start, int end) {
    for (String name : names) {
      if (name.length() == end - start && text.regionMatches(true, start, name, 0, end - start)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAsciiWordPart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
  }

  private static boolean isAsciiSymbol(char c) {
    return c > ' ' && c < 0x7f && !isAsciiWordPart(c);
  }

  private static boolean isMark(int point) {
    int type = Character.getType(point);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isUnspaced(int point) {
    return point >= 0xE00
        && switch (Character.UnicodeScript.of(point)) {
          case HAN, HIRAGANA, KATAKANA, HANGUL, THAI, LAO, KHMER, MYANMAR -> true;
          default -> false;
        };
  }
}

package dev.qastream.processor.enrich;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Masks the body of a PEM or PGP private key, however its lines are quoted, escaped or marked up,
 * and also when its end is missing. Code that only names the header lines is left alone.
 */
final class PrivateKeys {
  private static final String LABEL = "PRIVATE KEY";
  private static final Pattern HEADER_START = Pattern.compile("BEGIN [A-Z0-9 ]{0,20}$");
  private static final int LONGEST_HEADER_START = 26;

  /** Base64 with a digit or sign in it, which a long identifier seldom has. */
  private static final Pattern KEY_LINE =
      Pattern.compile("(?<!\\\\)(?=[A-Za-z]{0,80}[0-9+/])[A-Za-z0-9+/=]{24,}");

  private static final Pattern SHORT_KEY = Pattern.compile("[A-Za-z0-9+/=.\\s]{16,}+(?=-+ ?END )");
  private static final Pattern FOOTER = Pattern.compile("(\\s|\\\\[rn])*-+ ?END ");
  private static final Pattern PADDED_END = Pattern.compile("\\s+[A-Za-z0-9+/]+=+");

  /** Room for the headers of an encrypted key, and for markup between two lines. */
  private static final int WIDEST_GAP = 200;

  private PrivateKeys() {}

  /** Returns the same instance where there is nothing to mask. */
  static String mask(String text, Set<String> found) {
    Redaction redaction = new Redaction(text, found);
    int at = text.indexOf(LABEL);
    while (at >= 0) {
      int from = Math.max(0, at - LONGEST_HEADER_START);
      boolean header = HEADER_START.matcher(text).region(from, at).find();
      int end = at + LABEL.length();
      at = text.indexOf(LABEL, header ? maskBody(text, end, redaction) : end);
    }
    return redaction.result();
  }

  private static int maskBody(String text, int from, Redaction redaction) {
    int start = -1;
    int end = from;
    while (true) {
      Matcher footer = near(FOOTER, text, end);
      Matcher line = near(KEY_LINE, text, end);
      boolean closed = footer.find();
      if (line.find() && !(closed && footer.start() < line.start())) {
        start = start < 0 ? line.start() : start;
        end = endOfBase64(text, line.end());
      } else if (start >= 0) {
        Matcher last = near(PADDED_END, text, end);
        end = closed ? footer.start() : last.lookingAt() ? last.end() : end;
        redaction.hide(start, end);
        return end;
      } else {
        return maskShortBody(text, from, redaction);
      }
    }
  }

  /** A key that its author cut short, with nothing else between header and footer. */
  private static int maskShortBody(String text, int from, Redaction redaction) {
    int start = from;
    while (start < text.length() && (text.charAt(start) == '-' || text.charAt(start) <= ' ')) {
      start++;
    }
    Matcher body = near(SHORT_KEY, text, start);
    if (!body.lookingAt()) {
      return from;
    }
    int end = start + body.group().stripTrailing().length();
    redaction.hide(start, end);
    return end;
  }

  private static Matcher near(Pattern pattern, String text, int from) {
    return pattern.matcher(text).region(from, Math.min(text.length(), from + WIDEST_GAP));
  }

  private static int endOfBase64(String text, int from) {
    int end = from;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end)) || "+/=".indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    return end;
  }
}

package dev.qastream.processor.enrich;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the web addresses that a body links to. */
final class Links {
  private static final List<String> SCHEMES = List.of("https://", "http://", "ftp://");
  private static final String CLOSING_PUNCTUATION = ".,;:!?'*";
  private static final String NEVER_IN_ADDRESS = "<>\"`\u00a0";

  private Links() {}

  /**
   * Makes targets absolute and drops repeats, anchors within the page, schemes such as {@code
   * javascript:} and, where the site is unknown, relative targets.
   */
  static List<String> resolve(List<String> targets, String site) {
    if (targets.isEmpty()) {
      return List.of();
    }
    Set<String> links = new LinkedHashSet<>();
    for (String target : targets) {
      String link = absolute(target.strip(), site);
      if (link != null) {
        links.add(link);
      }
    }
    return List.copyOf(links);
  }

  /** Adds the addresses that stand in running text. */
  static void findBare(String text, List<String> found) {
    int at = text.indexOf("://");
    while (at >= 0) {
      int host = at + "://".length();
      int end = host;
      for (String scheme : SCHEMES) {
        int start = host - scheme.length();
        if (text.regionMatches(true, start, scheme, 0, scheme.length())) {
          end = endOfAddress(text, host);
          if (end > host) {
            found.add(text.substring(start, end));
          }
        }
      }
      at = text.indexOf("://", end);
    }
  }

  private static @Nullable String absolute(String target, String site) {
    for (String scheme : SCHEMES) {
      if (target.regionMatches(true, 0, scheme, 0, scheme.length())) {
        return target;
      }
    }
    if (target.startsWith("//")) {
      return "https:" + target;
    }
    boolean siteKnown = site.indexOf('.') > 0;
    if (!siteKnown || target.isEmpty() || target.startsWith("#") || hasScheme(target)) {
      return null;
    }
    int path = 0;
    while (target.startsWith("./", path) || target.startsWith("../", path)) {
      path = target.indexOf('/', path) + 1;
    }
    return "https://" + site + (target.startsWith("/", path) ? "" : "/") + target.substring(path);
  }

  private static boolean hasScheme(String target) {
    for (int i = 0; i < target.length(); i++) {
      char c = target.charAt(i);
      if (c == ':' || c == '/' || c == '?' || c == '#') {
        return c == ':';
      }
    }
    return false;
  }

  /** A bracket belongs to the address only if the address opened it. */
  private static int endOfAddress(String text, int from) {
    int end = from;
    for (int depth = 0; end < text.length(); end++) {
      char c = text.charAt(end);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c <= ' ' || depth < 0 || NEVER_IN_ADDRESS.indexOf(c) >= 0) {
        break;
      }
    }
    while (end > from && CLOSING_PUNCTUATION.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }
}

package dev.qastream.processor.enrich;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Masks tokens that carry their vendor's prefix. The prefix stays, to show what stood there. */
final class VendorTokens {
  /** No token is shorter with its prefix, so shorter words are stepped over unread. */
  private static final int SHORTEST = 20;

  private static final List<List<Kind>> BY_FIRST_CHARACTER =
      index(
          kinds("AKIA ASIA", "[A-Z0-9]{16}(?![A-Za-z0-9])"),
          kinds("ghp_ gho_ ghu_ ghs_ ghr_", "[A-Za-z0-9]{30,}"),
          kinds("github_pat_", "\\w{40,}"),
          kinds("glpat- glptt- gldt- glrt- GOCSPX-", "[\\w-]{20,}"),
          kinds("xoxa- xoxb- xoxe- xoxo- xoxp- xoxr- xoxs- xapp-", "\\d[A-Za-z0-9-]{14,}"),
          kinds("hooks.slack.com/services/", "T\\w+/B\\w+/\\w{20,}"),
          kinds("discord.com/api/webhooks/ discordapp.com/api/webhooks/", "\\d+/[\\w-]{50,}"),
          kinds("api.telegram.org/bot", "\\d{6,}:[\\w-]{30,}"),
          kinds("sk_live_ sk_test_ rk_live_ rk_test_ whsec_", "[A-Za-z0-9]{16,}"),
          kinds("sk-proj- sk-svcacct- sk-admin- sk-ant- sk-or-v1-", "[\\w-]{32,}"),
          kinds("sk- hf_ gsk_ npm_ dckr_pat_ lin_api_", "[A-Za-z0-9]{30,}"),
          kinds("AIza", "[\\w-]{30,}"),
          kinds("sk.eyJ", "[\\w-]{20,}\\.[\\w-]{20,}"),
          kinds("ya29.", "[\\w-][\\w.-]{20,}[\\w-]"),
          kinds("SG.", "[\\w-]{20,24}\\.[\\w-]{39,}"),
          kinds("pypi-AgE hvs. sq0atp- sq0csp- xkeysib- PMAK- ATATT3", "[\\w=-]{22,}"),
          kinds("shpat_ shpca_ shppa_ shpss_ dop_v1_ doo_v1_ dapi", "[a-fA-F0-9]{32,}"),
          kinds("key- SK", "[a-f0-9]{32}(?![\\w-])"),
          kinds("EAAA EAAB EAAC EAAD EAAE EAAF EAAG", "(?=\\w{0,200}Z[ABCD])[A-Za-z0-9]{90,}"),
          kinds("AccountKey= SharedAccessKey=", "[A-Za-z0-9+/]{40,}={0,2}"),
          kinds(
              "aws_secret_access_key AWS_SECRET_ACCESS_KEY",
              "(?:[\\s\"':=]|&quot;){1,8}(?<secret>[A-Za-z0-9+/]{40})(?![\\w+/])"));

  private VendorTokens() {}

  /** Returns the same instance where there is nothing to mask. */
  static String mask(String text, Set<String> found) {
    Redaction redaction = new Redaction(text, found);
    int start = 0;
    while (start + SHORTEST <= text.length()) {
      int gap = start + SHORTEST - 1;
      while (gap >= start && isTokenPart(text.charAt(gap))) {
        gap--;
      }
      start = gap >= start ? gap + 1 : maskRun(text, start, redaction);
    }
    return redaction.result();
  }

  /** Tries each start of a word in a long run of token characters; returns the run's end. */
  private static int maskRun(String text, int start, Redaction redaction) {
    int at = start;
    boolean wordStart = true;
    while (at < text.length() && isTokenPart(text.charAt(at))) {
      int end = wordStart ? maskAt(text, at, redaction) : at;
      wordStart = end == at && (!isAlphanumeric(text.charAt(at)) || endsEscape(text, at));
      at = Math.max(end, at + 1);
    }
    return at;
  }

  /** A token may follow {@code \n} in a string or {@code %3D} in an address. */
  private static boolean endsEscape(String text, int at) {
    return (at > 0 && text.charAt(at - 1) == '\\') || (at > 1 && text.charAt(at - 2) == '%');
  }

  private static int maskAt(String text, int at, Redaction redaction) {
    for (Kind kind : BY_FIRST_CHARACTER.get(text.charAt(at))) {
      if (text.startsWith(kind.prefix(), at)) {
        Matcher rest = kind.rest().matcher(text).region(at + kind.prefix().length(), text.length());
        if (rest.lookingAt()) {
          redaction.hide(rest.start(rest.groupCount()), rest.end());
          return rest.end();
        }
      }
    }
    return at;
  }

  private static boolean isTokenPart(char c) {
    return isAlphanumeric(c) || c == '_' || (c >= '-' && c <= '/') || c == '=' || c == '+';
  }

  private static boolean isAlphanumeric(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
  }

  /** Where the pattern has a group, only that is the secret. */
  private static Kind[] kinds(String prefixes, String rest) {
    Pattern pattern = Pattern.compile(rest);
    return List.of(prefixes.split(" ")).stream()
        .map(prefix -> new Kind(prefix, pattern))
        .toArray(Kind[]::new);
  }

  private static List<List<Kind>> index(Kind[]... groups) {
    List<List<Kind>> index = new ArrayList<>();
    for (char c = 0; c < 128; c++) {
      index.add(new ArrayList<>());
    }
    for (Kind[] group : groups) {
      for (Kind kind : group) {
        index.get(kind.prefix().charAt(0)).add(kind);
      }
    }
    return index;
  }

  private record Kind(String prefix, Pattern rest) {}
}

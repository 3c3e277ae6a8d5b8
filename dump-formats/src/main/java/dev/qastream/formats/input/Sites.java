package dev.qastream.formats.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a site's host name in the names of files and folders. */
final class Sites {
  private static final Pattern EXTENSIONS =
      Pattern.compile(
          "(\\.(7z|zip|gz|gzip|bz2|xz|zst|zstd|tar|tgz|tbz2?|txz|xml|csv|tsv|json|jsonl|ndjson|txt"
              + "|text|md|bak|old|orig|part|\\d{3}))++$");
  private static final Pattern TABLE_PREFIX =
      Pattern.compile(
          "^((posts|comments|users|postlinks|dump|\\d{4}[-\\d]*)[-.]|(questions|answers)-)");
  private static final Pattern WORDS = Pattern.compile("[^a-z0-9.-]+");
  private static final Pattern LABEL = Pattern.compile("[a-z0-9]([a-z0-9-]*[a-z0-9])?");
  private static final Pattern OFFICIAL =
      Pattern.compile("(.+?)(-(posts|comments|users|postlinks))?\\.7z");

  /** Beside the countries' two letters. A closed list, or {@code my.dumps} would be a host. */
  private static final Set<String> DOMAINS =
      Set.of(
          ("com net org edu gov mil int info biz dev app xyz tech cloud site online community"
                  + " network wiki help support forum team social blog example test invalid"
                  + " internal local localhost lan corp intranet")
              .split(" "));

  private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());

  private Sites() {}

  /** The host in the last of the names that has one. The last name is a file's. */
  static @Nullable String inPath(List<String> names) {
    for (int i = names.size() - 1; i >= 0; i--) {
      String site = inName(names.get(i));
      if (site != null) {
        return site;
      }
    }
    return null;
  }

  static boolean isOfficialArchive(String name) {
    Matcher official = OFFICIAL.matcher(name.toLowerCase(Locale.ROOT));
    return official.matches() && official.group(1).equals(inName(name));
  }

  private static @Nullable String inName(String name) {
    String stem = EXTENSIONS.matcher(name.toLowerCase(Locale.ROOT)).replaceFirst("");
    for (String word : WORDS.split(stem)) {
      String host = leadingHost(TABLE_PREFIX.matcher(word).replaceFirst(""));
      host = host != null ? host : leadingHost(word);
      if (host != null) {
        return host.startsWith("www.") ? host.substring("www.".length()) : host;
      }
    }
    return null;
  }

  /** The longest host that the word begins with: {@code a.com} in {@code a.com-posts.1}. */
  private static @Nullable String leadingHost(String word) {
    String[] labels = word.split("\\.");
    String host = null;
    for (int i = 1; i < labels.length && LABEL.matcher(labels[i - 1]).matches(); i++) {
      String domain = labels[i].split("-", 2)[0];
      if (isDomain(domain)) {
        host = String.join(".", List.of(labels).subList(0, i)) + "." + domain;
      }
    }
    return host;
  }

  private static boolean isDomain(String label) {
    return DOMAINS.contains(label)
        || label.equals("uk")
        || label.equals("eu")
        || COUNTRIES.contains(label.toUpperCase(Locale.ROOT));
  }
}

package dev.qastream.processor.message;

import org.jspecify.annotations.Nullable;

/** Ids as events carry them: {@code <site>/<local id>}, or {@code text/<hash>} on any site. */
public final class Ids {
  private static final String TEXT = "text/";
  public static final String UNKNOWN_SITE = "unknown";

  private Ids() {}

  public static String of(String site, String localId) {
    return isText(localId) ? localId : site + "/" + localId;
  }

  public static @Nullable String ofOptional(String site, @Nullable String localId) {
    return localId == null ? null : of(site, localId);
  }

  /** Whether the id, local or not, is a hash of the post's content. */
  public static boolean isText(String id) {
    return id.startsWith(TEXT);
  }

  /** The site, or {@code text}. */
  public static String scope(String id) {
    return id.substring(0, id.indexOf('/'));
  }

  /** What follows the scope. */
  public static String name(String id) {
    return id.substring(id.indexOf('/') + 1);
  }

  /** The page under {@code https://<site>/<path>/}, if this is a number on a known site. */
  public static @Nullable String url(String id, String path) {
    String site = scope(id);
    String name = name(id);
    boolean onSite = !isText(id) && !site.equals(UNKNOWN_SITE);
    return onSite && number(name) >= 0 ? "https://" + site + "/" + path + "/" + name : null;
  }

  /** The name as a number, or -1 if it is none. */
  public static long number(String name) {
    if (name.isEmpty() || name.length() > 18) {
      return -1;
    }
    long number = 0;
    for (int i = 0; i < name.length(); i++) {
      char digit = name.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      number = 10 * number + (digit - '0');
    }
    return number;
  }
}

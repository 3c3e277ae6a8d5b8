package dev.qastream.formats.cell;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads sites and ids out of the addresses of posts. */
public final class Links {
  private static final String HOST = "(?:www\\.)?((?:[a-z0-9-]{1,63}\\.){1,8}[a-z]{2,24})";
  private static final Pattern SITE = Pattern.compile("(?:https?://)?" + HOST + "/?");
  private static final Pattern POST =
      Pattern.compile(
          "https?://"
              + HOST
              + "/(?:questions|q|a)/(\\d{1,18})(?:/[^/#?]*/(\\d{1,18}))?[^#]*(?:#(\\d{1,18})|#.*)?");

  private Links() {}

  /** The site that a record names; null if it names none. */
  public static @Nullable String site(Cells cells) {
    Matcher site = match(SITE, cells.get(Column.SITE));
    return site != null ? site.group(1) : siteOfPost(cells.get(Column.URL));
  }

  /** Null if the address is no post's. */
  public static @Nullable String siteOfPost(@Nullable String url) {
    Matcher post = match(POST, url);
    return post == null ? null : post.group(1);
  }

  /** The id of the question or answer at an address; null if it is no post's. */
  public static @Nullable String postId(@Nullable String url) {
    Matcher post = match(POST, url);
    if (post == null) {
      return null;
    }
    String answer = post.group(4) != null ? post.group(4) : post.group(3);
    return answer != null ? answer : post.group(2);
  }

  private static @Nullable Matcher match(Pattern pattern, @Nullable String value) {
    if (value == null) {
      return null;
    }
    Matcher matcher = pattern.matcher(value.strip().toLowerCase(Locale.ROOT));
    return matcher.matches() ? matcher : null;
  }
}

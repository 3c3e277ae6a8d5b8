package dev.qastream.formats.cell;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads a list of tags in any spelling: {@code <a><b>}, {@code |a|b|}, {@code ['a', 'b']}. */
final class Tags {
  /** No tag holds one of these, so the spelling need not be known. */
  private static final String SEPARATORS = "<>|,;[]{}'\"";

  private Tags() {}

  static List<String> parse(String value) {
    String text =
        Normalizer.normalize(value, Normalizer.Form.NFKC)
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .toLowerCase(Locale.ROOT);
    Set<String> tags = new LinkedHashSet<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) <= ' ' || SEPARATORS.indexOf(text.charAt(i)) >= 0) {
        if (i > start) {
          tags.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return List.copyOf(tags);
  }
}

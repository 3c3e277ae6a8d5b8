package dev.qastream.index.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The terms of an address: its runs of letters and digits, less the scheme and any "www". */
public final class LinkTerms {
  private static final int MAX_TERMS = 32;

  private LinkTerms() {}

  public static List<String> of(String address) {
    var terms = new ArrayList<String>();
    int i = 0;
    while (i < address.length() && terms.size() < MAX_TERMS) {
      int start = i;
      while (i < address.length() && Character.isLetterOrDigit(address.charAt(i))) {
        i++;
      }
      if (i > start) {
        String term =
            address
                .substring(start, Math.min(i, start + Words.MAX_LENGTH))
                .toLowerCase(Locale.ROOT);
        if (!terms.isEmpty() || !(address.startsWith("://", i) || term.equals("www"))) {
          terms.add(term);
        }
      }
      i++;
    }
    return terms;
  }
}

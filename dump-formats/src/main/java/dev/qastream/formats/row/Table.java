package dev.qastream.formats.row;

import java.util.Locale;

/** The tables of a dump that qastream reads. */
public enum Table {
  POSTS,
  COMMENTS,
  USERS,
  LINKS;

  /** The name in chunks and receipts. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Table ofLabel(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }
}

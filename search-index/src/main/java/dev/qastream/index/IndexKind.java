package dev.qastream.index;

import java.util.Locale;

/** The indexes of one deployment. A document's {@code _id} is its event's id. */
public enum IndexKind {
  POSTS,
  COMMENTS,
  USERS;

  /** The end of the alias, and the name of the resource that holds the mapping. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

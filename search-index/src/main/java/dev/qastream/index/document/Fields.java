package dev.qastream.index.document;

/**
 * The fields of the mappings. A document is its event, stored whole, and the values to find it by.
 */
public final class Fields {
  /** The event as plain JSON: stored, not indexed. */
  public static final String EVENT = "event";

  public static final String TITLE = "title";

  /** Prose and code, in stems. */
  public static final String BODY = "body";

  /** Code alone, in exact words and symbols. */
  public static final String CODE = "code";

  public static final String LINKS = "links";
  public static final String SITE = "site";

  /** A post's tags, or else its inferred tags. */
  public static final String TAGS = "tags";

  public static final String LANGUAGES = "languages";

  /** The terms of {@link Flag} and {@link Sample}. */
  public static final String FLAGS = "flags";

  /** The author's id, and the {@link Keys#name name} where the event has one. */
  public static final String AUTHOR = "author";

  /** The {@link Keys#of key} of the post's id, which breaks ties in every order. */
  public static final String KEY = "key";

  /** The {@link Keys#of key} of the question's id, or of the post's own if it has no question. */
  public static final String THREAD = "thread";

  public static final String SCORE = "score";
  public static final String ANSWERS = "answers";
  public static final String VIEWS = "views";
  public static final String CREATED = "created";
  public static final String ACTIVE = "active";

  /** On a comment, the id of its post. */
  public static final String POST = "post";

  /** On a user, the display {@link Keys#name name}. */
  public static final String NAME = "name";

  private Fields() {}
}

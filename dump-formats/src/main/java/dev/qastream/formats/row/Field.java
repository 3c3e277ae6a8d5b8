package dev.qastream.formats.row;

import java.time.Instant;
import java.util.List;

/**
 * What a source can say about a post, comment, user or link.
 *
 * <p>The processor stores ordinals: add a field only at the end.
 */
public enum Field {
  /** {@code question} or {@code answer}. */
  TYPE(String.class),
  /** An answer's question or a comment's post, as a {@linkplain Row.Entity#id() local id}. */
  PARENT_ID(String.class),
  /** Plain text, entities decoded. */
  TITLE(String.class),
  /** A list of strings. */
  TAGS(List.class),
  /** A post's body in any markup, or a comment's Markdown. */
  BODY(Body.class),
  SCORE(Long.class),
  VIEW_COUNT(Long.class),
  ANSWER_COUNT(Long.class),
  /** On a question, as a local id. */
  ACCEPTED_ANSWER_ID(String.class),
  /** On an answer, where the source has such a flag. */
  ACCEPTED(Boolean.class),
  CLOSED_AT(Instant.class),
  CREATED_AT(Instant.class),
  LAST_ACTIVITY_AT(Instant.class),
  /** The author's number on the site. */
  AUTHOR_ID(String.class),
  /** An author's name, or a user's display name. */
  AUTHOR_NAME(String.class),
  /** As the source states it, else as the last revision's date implies. */
  LICENSE(String.class),
  REPUTATION(Long.class),
  /** On a link, the local id of the question that {@link #PARENT_ID} duplicates. */
  DUPLICATE_OF(String.class);

  private final Class<?> type;

  Field(Class<?> type) {
    this.type = type;
  }

  public Class<?> type() {
    return type;
  }
}

package dev.qastream.index.document;

import dev.qastream.schemas.BlockKind;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.PostType;
import java.util.Locale;

/** Yes-or-no facts about a post. They share one field, which costs less than a field each. */
public enum Flag {
  QUESTION,
  ANSWER,
  ACCEPTED,
  HAS_ACCEPTED,
  HAS_CODE,
  CLOSED,
  DUPLICATE,
  /** Steps of the score, as terms: ranking by them still lets Lucene skip hopeless matches. */
  VOTED_DOWN,
  VOTED_3,
  VOTED_30,
  VOTED_300;

  private final String term = name().toLowerCase(Locale.ROOT);

  public String term() {
    return term;
  }

  boolean holdsFor(Post post) {
    Integer score = post.getScore();
    int votes = score == null ? 0 : score;
    return switch (this) {
      case QUESTION -> post.getType() == PostType.question;
      case ANSWER -> post.getType() == PostType.answer;
      case ACCEPTED -> Boolean.TRUE.equals(post.getAccepted());
      case HAS_ACCEPTED -> post.getAcceptedAnswerId() != null;
      case HAS_CODE -> post.getBlocks().stream().anyMatch(b -> b.getKind() == BlockKind.code);
      case CLOSED -> post.getClosedAt() != null;
      case DUPLICATE -> post.getDuplicateOf() != null && !post.getDuplicateOf().isEmpty();
      case VOTED_DOWN -> votes < 0;
      case VOTED_3 -> votes >= 3;
      case VOTED_30 -> votes >= 30;
      case VOTED_300 -> votes >= 300;
    };
  }
}

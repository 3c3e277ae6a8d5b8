package dev.qastream.processor.message;

import dev.qastream.schemas.Comment;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.Pair;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.schemas.User;

/** Where the processor's public events go. */
public interface Events {
  /** The topics from which a record can be deleted. */
  enum Kind {
    QUESTION,
    ANSWER,
    COMMENT,
    USER,
    PAIR
  }

  void post(Post post);

  void comment(Comment comment);

  void user(User user);

  void pair(Pair pair);

  void tombstone(Kind kind, String id, long version);

  void receipt(SourceEvent receipt);

  void deadLetter(DeadLetter letter);
}

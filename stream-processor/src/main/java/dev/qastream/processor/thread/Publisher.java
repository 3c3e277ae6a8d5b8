package dev.qastream.processor.thread;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.qastream.processor.message.Events;
import dev.qastream.processor.message.Origin;
import dev.qastream.processor.message.Versions;
import dev.qastream.schemas.Change;
import dev.qastream.schemas.Pair;
import dev.qastream.schemas.PairedPost;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.PostType;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** Publishes what one batch changes, and only what differs from the last event. */
final class Publisher {
  private static final Hasher64 HASH = Hashing.xxh3_64();

  private final Events events;
  private final Versions versions;
  private final Instant ingestedAt;
  private long maskedSecrets;

  Publisher(Events events, Versions versions, Origin origin) {
    this.events = events;
    this.versions = versions;
    this.ingestedAt = Instant.ofEpochMilli(origin.ingestedAt());
  }

  /** Returns whether there was an event, which {@code stored} then records. */
  boolean post(StoredPost stored, Post post) {
    Prints prints = Prints.of(post);
    Prints before = stored.published;
    List<String> changed = before == null ? List.of() : prints.changedSince(before);
    if (before != null && changed.isEmpty()) {
      return false;
    }
    if (changed.contains("type")) {
      removal(stored);
    }
    if (before == null || changed.contains("blocks")) {
      maskedSecrets += post.getMaskedSecrets();
    }
    stored.published = prints;
    stored.publishedAsQuestion = post.getType() == PostType.question;
    stored.version = versions.after(stored.version);
    post.setChange(before == null ? Change.created : Change.updated);
    post.setChangedFields(changed);
    post.setVersion(stored.version);
    post.setIngestedAt(ingestedAt);
    events.post(post);
    return true;
  }

  void removal(StoredPost stored) {
    if (stored.published != null) {
      stored.version = versions.after(stored.version);
      Events.Kind kind = stored.publishedAsQuestion ? Events.Kind.QUESTION : Events.Kind.ANSWER;
      events.tombstone(kind, stored.id, stored.version);
    }
  }

  /**
   * @param posts gives a post of the thread by id; asked only if there is a pair to publish
   */
  void pair(String threadId, Head head, Function<String, Post> posts) {
    Candidate best = head.question == null ? null : head.best;
    long print = best == null ? Head.NO_PAIR : print(head, best);
    if (print == head.pair) {
      return;
    }
    head.pair = print;
    head.pairVersion = versions.after(head.pairVersion);
    if (best == null) {
      events.tombstone(Events.Kind.PAIR, threadId, head.pairVersion);
      return;
    }
    Post question = posts.apply(threadId);
    events.pair(
        new Pair(
            threadId,
            question.getSite(),
            question.getTitle(),
            question.getTags(),
            side(question),
            side(posts.apply(best.id())),
            best.accepted(),
            head.pairVersion,
            ingestedAt));
  }

  /** Credentials masked in the new and changed bodies so far. */
  long maskedSecrets() {
    return maskedSecrets;
  }

  private static long print(Head head, Candidate best) {
    long choice = HASH.hashCharsToLong(best.id()) + (best.accepted() ? 1 : 0);
    return HASH.hashLongLongLongToLong(head.questionContent, best.content(), choice) | 1;
  }

  private static PairedPost side(Post post) {
    return new PairedPost(
        post.getId(),
        post.getBlocks(),
        post.getUrl(),
        post.getAuthorId(),
        post.getAuthorName(),
        post.getLicense());
  }
}

package dev.qastream.processor.thread;

import static java.util.Objects.requireNonNull;

import dev.qastream.processor.message.Message.Duplicate;
import dev.qastream.processor.message.Message.Edit;
import dev.qastream.processor.message.Message.Removal;
import dev.qastream.processor.store.Store;
import dev.qastream.schemas.Post;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one batch does to one thread. Messages are taken in first and events follow at the end, so
 * that a post gets one event however many of the messages concern it.
 */
final class ThreadUpdate {
  private final String threadId;
  private final ThreadEntries entries;
  private final Composer composer;
  private final Publisher publisher;
  private final Head head;
  private final boolean hadAnswers;
  private final Map<String, StoredPost> edited = new LinkedHashMap<>();

  /** The contents just made of the question and the best answer, which the pair may need. */
  private final Map<String, Post> composed = new HashMap<>();

  /** Whether the answers stored earlier must be looked at, to find the best one anew. */
  private boolean bestInDoubt;

  private boolean questionLeft;
  private boolean linksChanged;

  ThreadUpdate(String threadId, Store store, Composer composer, Publisher publisher) {
    this.threadId = threadId;
    this.entries = new ThreadEntries(store, threadId);
    this.composer = composer;
    this.publisher = publisher;
    this.head = entries.head();
    this.hadAnswers = head.answers > 0;
  }

  void edit(Edit edit, String file) {
    StoredPost post = find(edit.id());
    if (post == null) {
      byte[] carried = edit.carried();
      post = carried == null ? new StoredPost(edit.id()) : StoredPost.unpack(edit.id(), carried);
      head.answers += edit.id().equals(threadId) ? 0 : 1;
    }
    post.apply(edit, file);
    edited.put(post.id, post);
  }

  void remove(Removal removal) {
    byte[] carried = removal.carried();
    StoredPost post =
        carried == null ? takeOut(removal.id()) : StoredPost.unpack(removal.id(), carried);
    if (post != null) {
      publisher.removal(post);
    }
  }

  /** Gives the post up without an event: its next thread publishes the difference. */
  byte @Nullable [] recall(String id) {
    StoredPost post = takeOut(id);
    return post == null ? null : post.pack();
  }

  void link(Duplicate link) {
    linksChanged |=
        link.holds()
            ? head.duplicateOf.add(link.originalId())
            : head.duplicateOf.remove(link.originalId());
  }

  void finish(boolean withPairs) {
    Question before = head.question;
    finishQuestion();
    boolean questionChanged = !Objects.equals(before, head.question);
    bestInDoubt |= questionChanged || isBestDemoted();
    if (bestInDoubt) {
      head.best = null;
    }
    if (bestInDoubt && head.answers > edited.size()) {
      revisitAnswers(questionChanged);
    }
    for (StoredPost answer : edited.values()) {
      Post post = composer.compose(answer, threadId, head);
      publisher.post(answer, post);
      entries.save(answer);
      consider(answer, post);
    }
    if (withPairs) {
      publisher.pair(threadId, head, this::content);
    }
    entries.save(head);
  }

  /** Handles the post that has the thread's own id: the question, or an answer without one. */
  private void finishQuestion() {
    StoredPost own = edited.remove(threadId);
    if (own == null && linksChanged && head.question != null) {
      own = entries.post(threadId);
    }
    if (own == null) {
      head.question = questionLeft ? null : head.question;
      return;
    }
    head.question = own.isQuestion() ? Question.of(own) : null;
    Post post = composer.compose(own, threadId, head);
    publisher.post(own, post);
    entries.save(own);
    head.questionContent = requireNonNull(own.published).pairedContent();
    composed.put(threadId, post);
  }

  private boolean isBestDemoted() {
    Candidate best = head.best;
    StoredPost answer = best == null ? null : edited.get(best.id());
    return best != null && answer != null && best.beats(Candidate.of(answer, head.question));
  }

  /** Goes through the answers that this batch does not edit, one at a time. */
  private void revisitAnswers(boolean questionChanged) {
    for (String id : entries.answerIds()) {
      StoredPost answer = edited.containsKey(id) ? null : entries.post(id);
      if (answer != null) {
        Post post = questionChanged ? composer.compose(answer, threadId, head) : null;
        if (post != null && publisher.post(answer, post)) {
          entries.save(answer);
        }
        consider(answer, post);
      }
    }
  }

  private void consider(StoredPost answer, @Nullable Post post) {
    Candidate candidate = Candidate.of(answer, head.question);
    Candidate best = head.best;
    if (best == null || best.id().equals(answer.id) || candidate.beats(best)) {
      if (best != null) {
        composed.remove(best.id());
      }
      if (post != null) {
        composed.put(answer.id, post);
      }
      head.best = candidate;
    }
  }

  private Post content(String id) {
    Post post = composed.get(id);
    return post != null ? post : composer.compose(requireNonNull(entries.post(id)), threadId, head);
  }

  private @Nullable StoredPost find(String id) {
    StoredPost post = edited.get(id);
    return post != null || (!hadAnswers && !id.equals(threadId)) ? post : entries.post(id);
  }

  private @Nullable StoredPost takeOut(String id) {
    StoredPost post = find(id);
    if (post != null) {
      edited.remove(id);
      entries.delete(id);
      if (id.equals(threadId)) {
        questionLeft = true;
      } else {
        head.answers--;
        bestInDoubt |= head.best != null && head.best.id().equals(id);
      }
    }
    return post;
  }
}

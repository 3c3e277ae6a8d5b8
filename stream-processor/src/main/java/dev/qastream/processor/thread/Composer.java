package dev.qastream.processor.thread;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Licenses;
import dev.qastream.processor.enrich.Enriched;
import dev.qastream.processor.enrich.Enricher;
import dev.qastream.processor.message.DeadLetters;
import dev.qastream.processor.message.Events;
import dev.qastream.processor.message.Ids;
import dev.qastream.processor.message.Patch;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.PostType;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes an event's content from a stored post and its thread's head, and from nothing else: that is
 * why the order of arrival does not matter.
 */
final class Composer {
  private final Enricher enricher;
  private final Events events;
  private final Clock clock;

  Composer(Enricher enricher, Events events, Clock clock) {
    this.enricher = enricher;
    this.events = events;
    this.clock = clock;
  }

  /** Sets every field but change, changedFields, version and ingestedAt. */
  Post compose(StoredPost stored, String threadId, Head head) {
    var post = new Post();
    post.setId(stored.id);
    post.setSite(stored.site);
    post.setSource(stored.source);
    Question question = head.question;
    String title = question == null ? null : question.title();
    post.setTitle(title == null ? null : enricher.mask(title));
    post.setTags(question == null ? List.of() : question.tags());
    if (stored.isQuestion()) {
      setQuestionFields(post, stored, head);
    } else {
      post.setType(PostType.answer);
      post.setQuestionId(threadId.equals(stored.id) ? null : threadId);
      post.setUrl(Ids.url(stored.id, "a"));
      post.setAccepted(Question.accepts(question, stored));
    }
    Patch fields = stored.fields;
    post.setScore(fields.smallNumber(Field.SCORE));
    post.setCreatedAt(fields.instant(Field.CREATED_AT));
    post.setLastActivityAt(fields.instant(Field.LAST_ACTIVITY_AT));
    post.setAuthorId(Ids.ofOptional(stored.site, fields.text(Field.AUTHOR_ID)));
    post.setAuthorName(fields.text(Field.AUTHOR_NAME));
    post.setLicense(license(fields));
    setBody(post, fields.body());
    return post;
  }

  /** Most exports give neither a licence nor the last edit, from which their parser derives one. */
  private static @Nullable String license(Patch fields) {
    String stated = fields.text(Field.LICENSE);
    Instant created = fields.instant(Field.CREATED_AT);
    return stated == null && created != null ? Licenses.at(created) : stated;
  }

  private static void setQuestionFields(Post post, StoredPost stored, Head head) {
    Patch fields = stored.fields;
    post.setType(PostType.question);
    post.setQuestionId(stored.id);
    post.setUrl(Ids.url(stored.id, "q"));
    post.setViewCount(fields.number(Field.VIEW_COUNT));
    post.setAnswerCount(fields.smallNumber(Field.ANSWER_COUNT));
    post.setAcceptedAnswerId(Ids.ofOptional(stored.site, fields.text(Field.ACCEPTED_ANSWER_ID)));
    post.setClosedAt(fields.instant(Field.CLOSED_AT));
    post.setDuplicateOf(head.duplicateOf.isEmpty() ? null : List.copyOf(head.duplicateOf));
  }

  private void setBody(Post post, @Nullable Body body) {
    post.setBlocks(List.of());
    post.setInferredTags(List.of());
    if (body == null) {
      return;
    }
    Enriched enriched;
    try {
      enriched = enricher.enrich(body, post.getTitle(), post.getTags(), post.getSite());
    } catch (RuntimeException | StackOverflowError e) {
      // The body stays in the store, and the post's next event tries it again.
      String reason = "post " + post.getId() + " was published without its body: " + e;
      events.deadLetter(
          DeadLetters.of(post.getId(), reason, body.toString(), clock.instant())
              .setFile(post.getSource().getFile())
              .setLine(post.getSource().getLine())
              .build());
      return;
    }
    post.setBlocks(enriched.blocks());
    post.setHtml(enriched.html());
    post.setLinks(enriched.links());
    post.setInferredTags(enriched.inferredTags());
    post.setMaskedSecrets(enriched.maskedSecrets());
  }
}

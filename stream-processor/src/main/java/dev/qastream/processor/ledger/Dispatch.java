package dev.qastream.processor.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Table;
import dev.qastream.processor.ledger.Fingerprints.Difference;
import dev.qastream.processor.message.Events;
import dev.qastream.processor.message.Ids;
import dev.qastream.processor.message.Message;
import dev.qastream.processor.message.Message.Duplicate;
import dev.qastream.processor.message.Message.Edit;
import dev.qastream.processor.message.Message.Recall;
import dev.qastream.processor.message.Message.Recalled;
import dev.qastream.processor.message.Message.Removal;
import dev.qastream.processor.message.Message.Sighting;
import dev.qastream.processor.message.Origin;
import dev.qastream.processor.message.Patch;
import dev.qastream.processor.message.Versions;
import dev.qastream.schemas.Comment;
import dev.qastream.schemas.User;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/**
 * Sends on what the ledger has found: posts and links to their thread, comments and users straight
 * to subscribers.
 *
 * <p>A post's body lives with its thread. When an answer moves, its old thread is asked to hand it
 * back, and changes wait in its entry until it has; so they reach the new thread in order.
 */
final class Dispatch {
  private static final byte[] QUESTION = "question".getBytes(UTF_8);

  private final Instant ingestedAt;
  private final Consumer<Message> threads;
  private final Events events;
  private final Versions versions;
  private final UnaryOperator<String> mask;

  Dispatch(
      Origin origin,
      Consumer<Message> threads,
      Events events,
      Versions versions,
      UnaryOperator<String> mask) {
    this.ingestedAt = Instant.ofEpochMilli(origin.ingestedAt());
    this.threads = threads;
    this.events = events;
    this.versions = versions;
    this.mask = mask;
  }

  void change(Sighting row, Entry entry, Difference difference, boolean wasPublished) {
    if (row.table() == Table.POSTS) {
      if (!difference.news().stated().isEmpty()) {
        editPost(row, entry, difference.news());
      }
    } else if (!wasPublished || (difference.changed() && !difference.overruled())) {
      switch (row.table()) {
        case COMMENTS -> events.comment(comment(row, nextVersion(entry)));
        case USERS -> events.user(user(row, nextVersion(entry)));
        default -> link(row, entry);
      }
    }
  }

  void delete(Table table, String id, Entry entry, boolean wasPublished) {
    if (wasPublished) {
      switch (table) {
        case COMMENTS -> events.tombstone(Events.Kind.COMMENT, id, nextVersion(entry));
        case USERS -> events.tombstone(Events.Kind.USER, id, nextVersion(entry));
        case LINKS -> threads.accept(duplicate(entry, false));
        case POSTS -> {
          if (!entry.moving) {
            threads.accept(new Removal(requireNonNull(entry.threadId), id, null));
          }
        }
      }
    }
    entry.deleted = true;
    entry.shared = false;
    entry.threadId = null;
    entry.waiting = null;
    entry.fields.clear();
  }

  void finishMove(Recalled recalled, Entry entry) {
    entry.moving = false;
    if (entry.threadId == null) {
      threads.accept(new Removal(recalled.id(), recalled.id(), recalled.stored()));
    } else if (entry.waiting != null) {
      sendWaiting(recalled.site(), recalled.id(), entry, recalled.stored());
    }
  }

  private void editPost(Sighting row, Entry entry, Patch news) {
    if (entry.waiting == null) {
      entry.waiting = news;
    } else {
      entry.waiting.putAll(news);
    }
    entry.waitingLine = row.line();
    entry.waitingEndLine = row.endLine();
    if (!entry.fields.describeAPost()) {
      return;
    }
    String before = entry.threadId;
    entry.threadId = threadOf(row, entry, entry.waiting);
    if (before != null && !before.equals(entry.threadId) && !entry.moving) {
      entry.moving = true;
      threads.accept(new Recall(before, row.site(), row.id()));
    }
    if (!entry.moving) {
      sendWaiting(row.site(), row.id(), entry, null);
    }
  }

  /** A question, and an answer to no known question, is a thread of its own. */
  private static String threadOf(Sighting row, Entry entry, Patch news) {
    if (entry.fields.holds(Field.TYPE, QUESTION) || !entry.fields.hasValue(Field.PARENT_ID)) {
      return row.id();
    }
    String parent = news.text(Field.PARENT_ID);
    if (parent != null) {
      return Ids.of(row.site(), parent);
    }
    return entry.threadId == null ? row.id() : entry.threadId;
  }

  private void sendWaiting(String site, String id, Entry entry, byte @Nullable [] carried) {
    threads.accept(
        new Edit(
            requireNonNull(entry.threadId),
            site,
            id,
            requireNonNull(entry.waiting),
            entry.waitingLine,
            entry.waitingEndLine,
            carried));
    entry.waiting = null;
  }

  private void link(Sighting row, Entry entry) {
    entry.threadId = Ids.ofOptional(row.site(), row.fields().text(Field.PARENT_ID));
    entry.originalId = Ids.ofOptional(row.site(), row.fields().text(Field.DUPLICATE_OF));
    threads.accept(duplicate(entry, true));
  }

  private static Duplicate duplicate(Entry link, boolean holds) {
    return new Duplicate(requireNonNull(link.threadId), requireNonNull(link.originalId), holds);
  }

  private long nextVersion(Entry entry) {
    entry.version = versions.after(entry.version);
    return entry.version;
  }

  private Comment comment(Sighting row, long version) {
    Patch fields = row.fields();
    return new Comment(
        row.id(),
        row.site(),
        Ids.of(row.site(), requireNonNull(fields.text(Field.PARENT_ID))),
        mask.apply(textOf(fields.body())),
        fields.smallNumber(Field.SCORE),
        fields.instant(Field.CREATED_AT),
        Ids.url(row.id(), "posts/comments"),
        Ids.ofOptional(row.site(), fields.text(Field.AUTHOR_ID)),
        fields.text(Field.AUTHOR_NAME),
        fields.text(Field.LICENSE),
        version,
        ingestedAt);
  }

  private User user(Sighting row, long version) {
    return new User(
        row.id(),
        row.site(),
        row.fields().text(Field.AUTHOR_NAME),
        row.fields().smallNumber(Field.REPUTATION),
        version,
        ingestedAt);
  }

  private static String textOf(@Nullable Body body) {
    if (body instanceof Body.Markdown markdown) {
      return markdown.markdown();
    } else if (body instanceof Body.Html html) {
      return Jsoup.parseBodyFragment(html.html()).text();
    } else if (body instanceof Body.Plain plain) {
      return plain.parts().stream().map(Body.Part::text).collect(Collectors.joining("\n"));
    }
    return "";
  }
}

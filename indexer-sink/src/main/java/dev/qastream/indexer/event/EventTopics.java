package dev.qastream.indexer.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.index.IndexKind;
import dev.qastream.schemas.Comment;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.SchemaRegistry;
import dev.qastream.schemas.Tombstones;
import dev.qastream.schemas.Topics;
import dev.qastream.schemas.User;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.SerializationException;

/** The topics that are indexed, and how their records are read. Thread-safe. */
public final class EventTopics {
  /** OpenSearch refuses a whole request for one id over 512 bytes; a deletion's has a prefix. */
  private static final int MAX_ID_BYTES = 440;

  private final Map<String, IndexKind> kinds;
  private final EventSerde<Post> posts;
  private final EventSerde<Comment> comments;
  private final EventSerde<User> users;

  public EventTopics(Topics topics, SchemaRegistry registry) {
    kinds =
        Map.of(
            topics.questions(), IndexKind.POSTS,
            topics.answers(), IndexKind.POSTS,
            topics.comments(), IndexKind.COMMENTS,
            topics.users(), IndexKind.USERS);
    posts = new EventSerde<>(registry, Post.class);
    comments = new EventSerde<>(registry, Comment.class);
    users = new EventSerde<>(registry, User.class);
  }

  public Set<String> names() {
    return kinds.keySet();
  }

  /** The topics that feed one index. */
  public List<String> names(IndexKind kind) {
    return kinds.keySet().stream().filter(topic -> kinds.get(topic) == kind).sorted().toList();
  }

  /**
   * Throws the registry's exceptions while it is away.
   *
   * @throws SerializationException if the record is no event that an index could hold
   */
  public Event read(ConsumerRecord<String, byte[]> record) {
    Event event = decode(Objects.requireNonNull(kinds.get(record.topic())), record);
    if (event.id().isEmpty() || event.id().getBytes(UTF_8).length > MAX_ID_BYTES) {
      throw new SerializationException("an id must have 1 to " + MAX_ID_BYTES + " bytes");
    }
    if (event.version() < 0) {
      throw new SerializationException("the version " + event.version() + " is negative");
    }
    return event;
  }

  private Event decode(IndexKind kind, ConsumerRecord<String, byte[]> record) {
    if (record.value() == null) {
      String id = Objects.requireNonNullElse(record.key(), "");
      return new Event(kind, id, Tombstones.version(record), null);
    }
    return switch (kind) {
      case POSTS -> {
        Post post = posts.read(record.value());
        yield new Event(kind, post.getId(), post.getVersion(), post);
      }
      case COMMENTS -> {
        Comment comment = comments.read(record.value());
        yield new Event(kind, comment.getId(), comment.getVersion(), comment);
      }
      case USERS -> {
        User user = users.read(record.value());
        yield new Event(kind, user.getId(), user.getVersion(), user);
      }
    };
  }
}

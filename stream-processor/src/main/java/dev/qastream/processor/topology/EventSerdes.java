package dev.qastream.processor.topology;

import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.Comment;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Pair;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.SchemaRegistry;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.schemas.Topics;
import dev.qastream.schemas.User;
import java.util.Map;

/** The processor's topics, each with the serde of its events. Thread-safe. */
public final class EventSerdes {
  final Topics topics;
  final EventSerde<Chunk> chunks;
  final EventSerde<Post> posts;
  final EventSerde<Comment> comments;
  final EventSerde<User> users;
  final EventSerde<Pair> pairs;
  final EventSerde<SourceEvent> sources;
  final EventSerde<DeadLetter> deadLetters;
  private final SchemaRegistry registry;

  public EventSerdes(Topics topics, SchemaRegistry registry) {
    this.topics = topics;
    this.registry = registry;
    chunks = new EventSerde<>(registry, Chunk.class);
    posts = new EventSerde<>(registry, Post.class);
    comments = new EventSerde<>(registry, Comment.class);
    users = new EventSerde<>(registry, User.class);
    pairs = new EventSerde<>(registry, Pair.class);
    sources = new EventSerde<>(registry, SourceEvent.class);
    deadLetters = new EventSerde<>(registry, DeadLetter.class);
  }

  /** Lets subscribers find each subject before its first event, and an outage interrupt less. */
  public void register() {
    Map.of(
            topics.chunks(), chunks,
            topics.questions(), posts,
            topics.answers(), posts,
            topics.comments(), comments,
            topics.users(), users,
            topics.pairs(), pairs,
            topics.sources(), sources,
            topics.deadLetters(), deadLetters)
        .forEach((topic, serde) -> registry.register(Topics.subject(topic), serde.schema()));
  }
}

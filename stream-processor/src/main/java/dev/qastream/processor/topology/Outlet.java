package dev.qastream.processor.topology;

import dev.qastream.processor.message.Batcher;
import dev.qastream.processor.message.DeadLetters;
import dev.qastream.processor.message.Events;
import dev.qastream.processor.message.Origin;
import dev.qastream.schemas.Comment;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.Pair;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.PostType;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.schemas.Tombstones;
import dev.qastream.schemas.Topics;
import dev.qastream.schemas.User;
import dev.qastream.support.kafka.KafkaProperties;
import java.time.Clock;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Turns what a step has to say into records. One belongs to each task. */
final class Outlet implements Events {
  /** Leaves room for the key and the framing: a record that Kafka refuses would stop the task. */
  private static final int LARGEST_EVENT = KafkaProperties.MAX_MESSAGE_BYTES - (256 << 10);

  private final ProcessorContext<String, Output> context;
  private final EventSerdes serdes;
  private final Topics topics;
  private final int partitions;
  private final Clock clock;
  private long timestamp;

  Outlet(ProcessorContext<String, Output> context, Wiring wiring) {
    this.context = context;
    this.serdes = wiring.serdes();
    this.topics = serdes.topics;
    this.partitions = wiring.partitions();
    this.clock = wiring.clock();
  }

  /** The time of ingest, which every record caused by the one in hand carries. */
  void stampWith(long timestamp) {
    this.timestamp = timestamp;
  }

  /** Batches for the next step. The key names the partition. */
  Batcher onward(Origin origin) {
    return new Batcher(origin, partitions, (to, batch) -> send(null, "" + to, batch));
  }

  /** Batches for the ledger, by way of the first step. */
  Batcher feedback(Origin origin) {
    return new Batcher(origin, partitions, (to, batch) -> send(topics.feedback(), "" + to, batch));
  }

  @Override
  public void post(Post post) {
    String topic = post.getType() == PostType.question ? topics.questions() : topics.answers();
    publish(topic, post.getId(), serdes.posts.write(topic, post));
  }

  @Override
  public void comment(Comment comment) {
    publish(topics.comments(), comment.getId(), serdes.comments.write(topics.comments(), comment));
  }

  @Override
  public void user(User user) {
    publish(topics.users(), user.getId(), serdes.users.write(topics.users(), user));
  }

  @Override
  public void pair(Pair pair) {
    publish(topics.pairs(), pair.getId(), serdes.pairs.write(topics.pairs(), pair));
  }

  @Override
  public void tombstone(Kind kind, String id, long version) {
    String topic =
        switch (kind) {
          case QUESTION -> topics.questions();
          case ANSWER -> topics.answers();
          case COMMENT -> topics.comments();
          case USER -> topics.users();
          case PAIR -> topics.pairs();
        };
    Headers headers = new RecordHeaders();
    Tombstones.stamp(headers, version);
    context.forward(new Record<>(id, new Output(topic, null), timestamp, headers));
  }

  @Override
  public void receipt(SourceEvent receipt) {
    String topic = topics.sources();
    send(topic, receipt.getId() + "/receipt", serdes.sources.write(topic, receipt));
  }

  @Override
  public void deadLetter(DeadLetter letter) {
    String topic = topics.deadLetters();
    send(topic, letter.getId(), serdes.deadLetters.write(topic, letter));
  }

  private void publish(String topic, String id, byte[] event) {
    if (event.length <= LARGEST_EVENT) {
      send(topic, id, event);
    } else {
      String reason = "its event is " + event.length + " bytes, more than the topic takes";
      deadLetter(
          DeadLetters.of(topic + ":" + id, reason, event, clock.instant()).setKey(id).build());
    }
  }

  private void send(@Nullable String topic, String key, byte[] value) {
    context.forward(new Record<>(key, new Output(topic, value), timestamp));
  }
}

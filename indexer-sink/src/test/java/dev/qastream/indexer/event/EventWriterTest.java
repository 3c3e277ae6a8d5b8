package dev.qastream.indexer.event;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.indexer.IndexAccess;
import dev.qastream.indexer.Rig;
import dev.qastream.indexer.bulk.Destination;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.SourceLines;
import java.util.Arrays;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class EventWriterTest {
  @AutoClose private final Rig rig = new Rig();
  @AutoClose private final IndexAccess access = IndexAccess.open(rig.context, why -> {});

  @Test
  void saysWhetherABatchHoldsThePostOfAFileThatHasJustBegun() {
    access.indexes().ensure();
    access.deletions().ensure();

    assertThat(write(10_001, 900_000).fromFileStart()).isFalse();
    assertThat(write(900_001, 3, 900_002).fromFileStart()).isTrue();
  }

  private Outcome write(long... lines) {
    var records = Arrays.stream(lines).mapToObj(this::questionAt).toList();
    return access.writer().write(records, Destination.LIVE);
  }

  private ConsumerRecord<String, byte[]> questionAt(long line) {
    EventSerde<Post> serde = rig.context.serde(Post.class);
    var question = rig.question("q/" + line, 1);
    Post post = serde.read(question.value());
    post.setSource(new SourceLines("Posts.xml", line, line));
    String topic = question.topic();
    return new ConsumerRecord<>(topic, 0, line, post.getId(), serde.write(topic, post));
  }
}

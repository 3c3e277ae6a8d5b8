package dev.qastream.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.kafka.common.errors.SerializationException;
import org.junit.jupiter.api.Test;

final class EventSerdeTest {
  private final MemoryRegistry registry = new MemoryRegistry();
  private final EventSerde<Post> serde = new EventSerde<>(registry, Post.class);
  private final Post post =
      Post.newBuilder()
          .setId("a.example/1")
          .setType(PostType.question)
          .setSite("a.example")
          .setTitle("Größe")
          .setTags(List.of("c++"))
          .setBlocks(List.of(new Block(BlockKind.code, "  x;\n", "c++")))
          .setCreatedAt(Instant.parse("2014-01-21T20:26:05.383Z"))
          .setSource(new SourceLines("Posts.xml", 3L, 3L))
          .setChange(Change.created)
          .setVersion(7)
          .setIngestedAt(Instant.EPOCH)
          .build();

  @Test
  void writesTheConfluentWireFormatUnderTheTopicsSubject() {
    byte[] bytes = serde.write("qa.questions", post);

    assertThat(bytes).startsWith(0, 0, 0, 0, 1);
    assertThat(registry.subjects).containsExactly("qa.questions-value");
    assertThat(serde.read(bytes)).isEqualTo(post);
    assertThat(serde.read(bytes).getTags().get(0)).isEqualTo("c++");
  }

  @Test
  void passesTombstonesThrough() {
    assertThat(serde.serializer().serialize("qa.questions", null)).isNull();
    assertThat(serde.deserializer().deserialize("qa.questions", null)).isNull();
  }

  @Test
  void refusesAnEventOfAnotherType() {
    byte[] user =
        new EventSerde<>(registry, User.class)
            .write("qa.users", new User("a.example/1", "a.example", null, null, 1L, Instant.EPOCH));

    assertThatThrownBy(() -> serde.read(user)).hasMessageContaining("User, not");
  }

  @Test
  void refusesGarbageWithoutBelievingItsLengths() {
    byte[] good = serde.write("qa.questions", post);
    byte[] hugeString = {0, 0, 0, 0, 1, (byte) 0xE0, -1, -1, -1, 0x0E, 'x'};
    byte[] hugeArray = {0, 0, 0, 0, 1, 0, 0, 0, 0, 0, (byte) 0xE0, -1, -1, -1, 0x0E, 0};
    byte[] noise = new byte[200];
    new Random(1).nextBytes(noise);
    System.arraycopy(good, 0, noise, 0, 5);

    for (byte[] garbage :
        List.of(
            new byte[0],
            new byte[] {'{', '}', ' ', ' ', ' '},
            new byte[] {0, 0, 0, 0, 9, 0},
            Arrays.copyOf(good, good.length - 1),
            Arrays.copyOf(good, good.length + 1),
            hugeString,
            hugeArray,
            noise)) {
      assertThatThrownBy(() -> serde.read(garbage)).isInstanceOf(SerializationException.class);
    }
  }

  @Test
  void printsPlainJson() {
    assertThat(EventJson.toJson(post))
        .contains("\"type\":\"question\"", "\"title\":\"Größe\"", "\"score\":null")
        .contains("\"createdAt\":\"2014-01-21T20:26:05.383Z\"")
        .contains("\"source\":{\"file\":\"Posts.xml\",\"line\":3,\"endLine\":3}");
  }
}

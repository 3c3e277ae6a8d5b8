package dev.qastream.processor.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.processor.enrich.Enricher;
import dev.qastream.processor.message.Tally.Count;
import dev.qastream.processor.topology.Dump;
import dev.qastream.schemas.DeadLetter;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalPipelineTest {
  @ParameterizedTest
  @ValueSource(longs = {8 << 10, 8 << 20})
  void printsEachPostOnceWithItsQuestionHoweverLateThatComes(long memoryBytes) throws IOException {
    Dump dump = new Dump("2020-01-01").answer(2, 1, "").answer(3, 999, "");
    IntStream.range(10, 60).forEach(id -> dump.question(id, "Between", ""));
    dump.question(1, "Late", "");

    List<byte[]> lines = new ArrayList<>();
    List<DeadLetter> rejected = new ArrayList<>();
    try (var pipeline =
        new LocalPipeline(
            new Enricher(true), memoryBytes, lines::add, rejected::add, Clock.systemUTC())) {
      dump.chunks(500).forEach(pipeline::accept);
      assertThat(pipeline.finish().get(Count.CREATED)).isEqualTo(53);
    }

    Map<String, JsonNode> posts = new HashMap<>();
    for (byte[] line : lines) {
      JsonNode post = new ObjectMapper().readTree(line);
      assertThat(posts.put(post.get("id").asText(), post)).isNull();
      assertThat(post.get("change").asText()).isEqualTo("created");
    }
    assertThat(posts).hasSize(53);
    assertThat(posts.get(Dump.SITE + "/2").get("title").asText()).isEqualTo("Late");
    assertThat(posts.get(Dump.SITE + "/3").get("title").isNull()).isTrue();
    assertThat(rejected).isEmpty();
  }
}

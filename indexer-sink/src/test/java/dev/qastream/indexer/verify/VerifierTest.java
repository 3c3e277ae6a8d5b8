package dev.qastream.indexer.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.index.IndexKind;
import dev.qastream.index.Json;
import dev.qastream.indexer.LossGuard;
import dev.qastream.indexer.Rig;
import dev.qastream.support.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class VerifierTest {
  @AutoClose private final Rig rig = new Rig();
  private final List<String> notes = new ArrayList<>();
  @AutoClose private final Verifier verifier = new Verifier(rig.context, 100, notes::add);

  @Test
  void namesAndMendsEveryKindOfDifference() throws InterruptedException {
    var indexer = rig.startIndexer();
    rig.commit(rig.questions(0, 6, 10));
    rig.commit(
        List.of(
            rig.tombstone("q/5", 20),
            new ProducerRecord<>(rig.context.topics().answers(), "junk", "?".getBytes(UTF_8))));
    Report clean = verifier.verify(IndexKind.POSTS);
    assertThat(List.of(clean.differences(), clean.expected(), clean.found(), clean.unreadable()))
        .containsExactly(0L, 5L, 5L, 1L);

    indexer.close();
    rig.commit(List.of(rig.question("q/0", 20), rig.tombstone("q/1", 20), rig.question("new", 20)));
    rig.call("DELETE", "/" + rig.posts + "/_doc/q%2F2");
    rig.openSearch.call("PUT", "/" + rig.posts + "/_doc/q%2F3", Json.object());
    rig.openSearch.call("PUT", "/" + rig.posts + "/_doc/stray", Json.object());

    assertThat(verifier.verify(IndexKind.POSTS).listed())
        .extracting(each -> each.problem().label() + " " + each.id())
        .containsExactly(
            "missing new",
            "missing q/2",
            "extra q/1",
            "extra stray",
            "outdated q/0",
            "outdated q/3");
    assertThat(notes).anyMatch(note -> note.contains("stopped or blocked"));

    assertThat(verifier.repair(IndexKind.POSTS, new LossGuard(false)).differences()).isEqualTo(6);
    assertThat(rig.found())
        .isEqualTo(Map.of("new", 20L, "q/0", 20L, "q/2", 10L, "q/3", 10L, "q/4", 10L));
    assertThat(verifier.verify(IndexKind.POSTS).differences()).isZero();
    assertThat(rig.call("GET", "/" + rig.posts + "/_settings").toString())
        .doesNotContain("gc_deletes");
  }

  @Test
  void removesMostOfAnIndexOnlyWhenToldTo() throws InterruptedException {
    rig.startIndexer();
    StringBuilder bulk = new StringBuilder();
    IntStream.range(0, 150).forEach(i -> bulk.append("{\"index\":{}}\n{}\n"));
    rig.openSearch.send("POST", "/" + rig.posts + "/_bulk", bulk.toString().getBytes(UTF_8));

    assertThatThrownBy(() -> verifier.repair(IndexKind.POSTS, new LossGuard(false)))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("would lose 150 of its 150");
    assertThat(rig.found()).hasSize(150);

    assertThat(verifier.repair(IndexKind.POSTS, new LossGuard(true)).listed()).hasSize(100);
    assertThat(rig.found()).isEmpty();
  }
}

package dev.qastream.indexer.reindex;

import static dev.qastream.indexer.Rig.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.index.IndexKind;
import dev.qastream.index.Indexes;
import dev.qastream.indexer.LossGuard;
import dev.qastream.indexer.Rig;
import dev.qastream.support.Background;
import dev.qastream.support.UserError;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ReindexerTest {
  @AutoClose private final Rig rig = new Rig();

  @Test
  void searchAndIngestGoOnAndNothingIsLost() throws InterruptedException {
    rig.startIndexer();
    rig.commit(rig.questions(0, 200, 1));
    rig.commit(List.of(rig.tombstone("q/0", 2)));
    rig.awaitSearchable();
    var done = new AtomicBoolean();
    var ingest =
        Background.supply(
            "ingest",
            () -> {
              int next = 200;
              for (int seen = 199; !done.get(); next += 3) {
                rig.commit(rig.questions(next, next + 3, 3));
                int found = rig.found().size();
                assertThat(found).isGreaterThanOrEqualTo(seen);
                seen = found;
              }
              return next;
            });

    try {
      assertThat(reindex().indexes().get(0).index()).isEqualTo(rig.posts + "-2");
    } finally {
      done.set(true);
    }
    int written = ingest.join();
    rig.awaitSearchable();

    assertThat(rig.found()).hasSize(written - 1).doesNotContainKey("q/0");
    assertThat(rig.indexNames())
        .containsExactlyInAnyOrder("posts-2", "comments-2", "users-2", "deleted-1");
  }

  @Test
  void bringsBackALostIndexAndClearsUpAfterAKilledRun() throws InterruptedException {
    rig.startIndexer();
    rig.commit(rig.questions(0, 10, 1));
    rig.awaitSearchable();
    new Indexes(rig.openSearch, rig.context).create(IndexKind.POSTS, rig.posts + "-next");
    rig.call("DELETE", "/" + rig.posts + "-1");
    rig.commit(rig.questions(10, 20, 1));
    eventually().until(() -> rig.blockedBy().contains("qastream reindex"));

    reindex();
    rig.awaitSearchable();

    assertThat(rig.found()).hasSize(20);
    assertThat(rig.indexNames()).hasSize(4);
  }

  @Test
  void keepsTheOldIndexWhenTheTopicsHaveLostMostPosts() throws Exception {
    var indexer = rig.startIndexer();
    rig.commit(rig.questions(0, 150, 1));
    rig.awaitSearchable();
    indexer.close();
    rig.recreateQuestions();

    assertThatThrownBy(this::reindex)
        .isInstanceOf(UserError.class)
        .hasMessageContaining("would lose 150");

    assertThat(rig.found()).hasSize(150);
    assertThat(rig.indexNames())
        .containsExactlyInAnyOrder("posts-1", "comments-1", "users-1", "deleted-1");
    assertThat(rig.call("GET", "/" + rig.posts + "/_settings").toString()).doesNotContain("blocks");
  }

  private Reindexer.Result reindex() throws InterruptedException {
    try (var reindexer = new Reindexer(rig.context, note -> {})) {
      return reindexer.run(new LossGuard(false));
    }
  }
}

package dev.qastream.index;

import static dev.qastream.index.IndexKind.POSTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.settings.Settings;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class IndexesTest {
  private final TestIndex index = new TestIndex();
  private final Indexes indexes = index.indexes();
  private final OpenSearchConnection connection = index.connection();
  private final String alias = indexes.alias(POSTS);

  @AfterEach
  void deleteIndexes() {
    index.close();
  }

  @Test
  void rivalsCreateOneStrictIndexBehindEachAlias() {
    var rival = CompletableFuture.runAsync(indexes::ensure);
    indexes.ensure();
    rival.join();

    for (IndexKind kind : IndexKind.values()) {
      assertThat(indexes.generations(kind)).containsExactly(indexes.alias(kind) + "-1");
      assertThat(indexes.current(kind)).contains(indexes.alias(kind) + "-1");
      String path = "/" + indexes.alias(kind) + "/_doc/x";
      assertThatThrownBy(() -> connection.call("PUT", path, Json.object("surprise", 1)))
          .hasMessageContaining("strict");
    }
  }

  @Test
  void aNextGenerationLeavesTheCurrentOneInPlace() {
    indexes.ensure();

    assertThat(indexes.create(POSTS, alias + "-next")).isEqualTo(alias + "-2");
    assertThat(indexes.current(POSTS)).contains(alias + "-1");
  }

  @Test
  void anIndexThatLostItsAliasGetsItBack() {
    indexes.ensure();
    connection.call("DELETE", "/" + alias + "-1/_alias/" + alias, null);
    assertThatThrownBy(() -> index.search("x")).hasMessageContaining("has no index " + alias);

    indexes.ensure();

    assertThat(indexes.current(POSTS)).contains(alias + "-1");
    assertThat(index.search("anything").total()).isZero();
  }

  @Test
  void anotherFormatIsExplainedToWritersAndReaders() {
    indexes.ensure();
    connection.call(
        "PUT", "/" + alias + "/_mapping", Json.object("_meta", Map.of("qastream_format", 99)));

    assertThatThrownBy(indexes::ensure)
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll(alias + "-1", "format 99", "qastream reindex");
    assertThatThrownBy(() -> index.search("x"))
        .isInstanceOf(OpenSearchFailure.class)
        .hasMessageContaining("format 99");
  }

  @Test
  void aChangedFieldIsNamed() {
    var definition = IndexFormat.definition(POSTS, Settings.defaults());
    definition.withObject("/mappings/properties/score").put("type", "keyword");
    connection.call("PUT", "/" + alias + "-1", definition);

    assertThatThrownBy(indexes::ensure).hasMessageContainingAll("field score", "keyword", "long");
  }

  @Test
  void aForeignIndexUnderOurAliasOrItsNameIsRefused() {
    connection.call("PUT", "/" + alias, null);
    assertThatThrownBy(indexes::ensure).hasMessageContaining("needs that name for an alias");

    connection.call("DELETE", "/" + alias, null);
    connection.call("PUT", "/" + alias + "-old", Json.object("aliases", Map.of(alias, Map.of())));
    assertThatThrownBy(indexes::ensure).hasMessageContaining("no format stamp");
  }

  @Test
  void anotherNumberOfShardsIsExplained() {
    indexes.ensure();
    Settings three = index.context().settings().with(IndexSettings.SHARDS, 3);

    try (var context = new ServiceContext(three, Clock.systemUTC())) {
      assertThatThrownBy(new Indexes(connection, context)::ensure)
          .hasMessageContainingAll("has 1 shard", "reindex --shards 3");
    }
  }
}

package dev.qastream.indexer.reindex;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.Indexes;
import dev.qastream.index.Json;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.indexer.bulk.Destination;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The indexes that search reads, the new ones that are to replace them, and the step between. */
final class Generations {
  private final OpenSearchConnection connection;
  private final Indexes indexes;
  private final Map<IndexKind, String> old = new EnumMap<>(IndexKind.class);
  private final Map<IndexKind, String> fresh = new EnumMap<>(IndexKind.class);
  private boolean frozen;

  Generations(OpenSearchConnection connection, Indexes indexes) {
    this.connection = connection;
    this.indexes = indexes;
  }

  /** An index whose alias is missing is not among them. */
  Map<IndexKind, String> old() {
    return old;
  }

  Map<IndexKind, String> fresh() {
    return fresh;
  }

  /** Creates the new indexes, in place of any that a killed reindex left. */
  void create() {
    for (IndexKind kind : IndexKind.values()) {
      indexes.current(kind).ifPresent(index -> old.put(kind, index));
      delete(staged(kind));
      fresh.put(kind, indexes.create(kind, staging(kind)));
    }
  }

  /** Returns once no write to the old indexes is under way. The indexer waits from here on. */
  void freeze() {
    frozen = true;
    for (String index : old.values()) {
      connection.call("PUT", "/" + index + "/_block/write", null);
    }
  }

  /** Moves all aliases in one atomic step. */
  void swap() {
    ArrayNode actions = Json.array();
    old.forEach((kind, index) -> actions.add(action("remove", index, indexes.alias(kind))));
    fresh.forEach(
        (kind, index) ->
            actions
                .add(action("remove", index, staging(kind)))
                .add(action("add", index, indexes.alias(kind))));
    connection.call("POST", "/_aliases", Json.object("actions", actions));
  }

  /** After the swap: deletes every earlier generation. */
  void deleteReplaced() {
    fresh.forEach(
        (kind, index) -> {
          List<String> all = indexes.generations(kind);
          delete(all.subList(0, Math.max(0, all.indexOf(index))));
        });
  }

  /** Leaves things as they were. Harmless if the swap took place though its reply was lost. */
  void abandon() {
    if (frozen) {
      for (String index : old.values()) {
        var unblock = Json.object("index.blocks.write", NullNode.getInstance());
        connection.call("PUT", "/" + index + "/_settings", unblock);
      }
    }
    fresh.forEach((kind, index) -> delete(staged(kind).stream().filter(index::equals).toList()));
  }

  private List<String> staged(IndexKind kind) {
    var reply = connection.send("GET", "/_alias/" + staging(kind), null);
    return reply.status() == 404
        ? List.of()
        : connection.require(reply).propertyStream().map(Map.Entry::getKey).toList();
  }

  private void delete(Collection<String> names) {
    names.forEach(index -> connection.call("DELETE", "/" + index, null));
  }

  private String staging(IndexKind kind) {
    return Destination.STAGING.alias(indexes.alias(kind));
  }

  private static JsonNode action(String verb, String index, String alias) {
    return Json.object(verb, Map.of("index", index, "alias", alias));
  }
}

package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.Indexes;
import dev.qastream.index.Json;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.index.OpenSearchFailure;
import dev.qastream.index.document.Fields;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the indexes through their aliases. A result is whole, or else a failure. Thread-safe. */
final class IndexReader {
  /** Copies of a shard score alike only roughly, so every page is asked of the same copy. */
  private static final String PREFERENCE = "qastream";

  /** An aggregation of this name only feeds another, and is left out of the reply. */
  static final String UNREAD = "unread";

  private static final int UNAVAILABLE = 503;

  private final OpenSearchConnection connection;
  private final Indexes indexes;

  IndexReader(OpenSearchConnection connection, Indexes indexes) {
    this.connection = connection;
    this.indexes = indexes;
  }

  JsonNode search(IndexKind kind, JsonNode request) {
    return whole(connection.call("POST", path(kind, "_search", ""), request));
  }

  /** The aggregations of a search of the posts. */
  JsonNode aggregate(JsonNode request) {
    String path = path(IndexKind.POSTS, "_search", "&filter_path=-aggregations." + UNREAD);
    return whole(connection.call("POST", path, request)).path("aggregations");
  }

  /** The searchable events with these ids, in the order asked for. */
  Map<String, ObjectNode> events(IndexKind kind, Collection<String> ids) {
    var events = new LinkedHashMap<String, ObjectNode>();
    if (ids.stream().allMatch(String::isEmpty)) {
      return events;
    }
    String path = path(kind, "_mget", "&realtime=false&_source_includes=" + Fields.EVENT);
    for (JsonNode document : connection.call("POST", path, Json.object("ids", ids)).path("docs")) {
      if (document.has("error")) {
        throw OpenSearchFailure.refused(UNAVAILABLE, document);
      }
      if (document.path("found").asBoolean()) {
        events.put(document.path("_id").asText(), event(document));
      }
    }
    return events;
  }

  /** How many posts of one shard have each term in their body. */
  Frequencies frequencies(Collection<String> terms) {
    var posts = new HashMap<String, Long>();
    if (terms.isEmpty()) {
      return new Frequencies(0, posts);
    }
    ObjectNode request =
        Json.object("doc", Json.object(Fields.BODY, String.join(" ", terms)))
            .put("term_statistics", true)
            .put("positions", false)
            .put("offsets", false);
    JsonNode body =
        connection
            .call("POST", path(IndexKind.POSTS, "_termvectors", "&routing=0"), request)
            .path("term_vectors")
            .path(Fields.BODY);
    for (Map.Entry<String, JsonNode> term : body.path("terms").properties()) {
      posts.put(term.getKey(), term.getValue().path("doc_freq").asLong());
    }
    return new Frequencies(body.at("/field_statistics/doc_count").asLong(), posts);
  }

  /** The event in a hit or a fetched document. */
  static ObjectNode event(JsonNode document) {
    return (ObjectNode) document.path("_source").path(Fields.EVENT);
  }

  static JsonNode hits(JsonNode reply) {
    return reply.path("hits").path("hits");
  }

  static long total(JsonNode reply) {
    return reply.at("/hits/total/value").asLong();
  }

  private String path(IndexKind kind, String action, String parameters) {
    return "/%s/%s?preference=%s%s".formatted(indexes.alias(kind), action, PREFERENCE, parameters);
  }

  private static JsonNode whole(JsonNode reply) {
    JsonNode shards = reply.path("_shards");
    int silent = shards.path("total").asInt() - shards.path("successful").asInt();
    if (silent > 0) {
      throw OpenSearchFailure.incomplete(silent + " shard(s) did not answer");
    }
    if (reply.path("timed_out").asBoolean()) {
      throw OpenSearchFailure.incomplete("the search timed out");
    }
    return reply;
  }
}

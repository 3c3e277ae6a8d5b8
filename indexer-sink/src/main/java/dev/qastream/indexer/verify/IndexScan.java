package dev.qastream.indexer.verify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.Json;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.index.OpenSearchFailure;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;

/** Lists the id and version of every document of an index, as they were at one moment. */
record IndexScan(OpenSearchConnection connection) {
  private static final String OPTIONS =
      "?scroll=5m&filter_path=_scroll_id,timed_out,_shards,hits.hits._id,hits.hits._version";
  private static final Map<String, Object> REQUEST =
      Map.of("size", 5000, "sort", List.of("_doc"), "_source", false, "version", true);

  void forEach(String alias, ObjLongConsumer<String> visitor) {
    JsonNode page = connection.call("POST", "/" + alias + "/_search" + OPTIONS, Json.tree(REQUEST));
    while (true) {
      JsonNode shards = page.path("_shards");
      if (page.path("timed_out").asBoolean()
          || shards.path("successful").asInt() < shards.path("total").asInt()) {
        throw OpenSearchFailure.incomplete("a shard of " + alias + " did not answer");
      }
      JsonNode scroll = Json.object("scroll_id", page.path("_scroll_id"));
      JsonNode hits = page.path("hits").path("hits");
      if (hits.isEmpty()) {
        connection.send("DELETE", "/_search/scroll", Json.bytes(scroll));
        return;
      }
      hits.forEach(hit -> visitor.accept(hit.path("_id").asText(), hit.path("_version").asLong()));
      page = connection.call("POST", "/_search/scroll" + OPTIONS, scroll);
    }
  }
}

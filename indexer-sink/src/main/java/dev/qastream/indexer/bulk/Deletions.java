package dev.qastream.indexer.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.Json;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.index.OpenSearchFailure;
import dev.qastream.schemas.Topics;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps deleted documents from coming back. OpenSearch forgets a deletion's version after {@code
 * gc_deletes}, so a side index keeps it, as the version of an empty document. One more document
 * there has the version of the newest deletion: versions follow the clock, so a live event is newer
 * than that and needs no look-up. All reads are real-time. Thread-safe.
 */
public final class Deletions {
  private static final String NEWEST = "newest";
  private static final byte[] EMPTY = "{}".getBytes(UTF_8);

  private final OpenSearchConnection connection;
  private final BulkWriter bulks;
  private final String alias;

  public Deletions(OpenSearchConnection connection, BulkWriter bulks, Topics topics) {
    this.connection = connection;
    this.bulks = bulks;
    this.alias = alias(topics);
  }

  /** The alias of the side index. */
  public static String alias(Topics topics) {
    return topics.prefix() + "deleted";
  }

  /** Creates the side index, or gives it back its alias. */
  public void ensure() {
    if (connection.send("GET", "/_alias/" + alias, null).status() == 200) {
      return;
    }
    String index = alias + "-1";
    var settings = Map.of("number_of_shards", 1, "auto_expand_replicas", "0-1");
    var definition = Map.of("settings", settings, "mappings", Map.of("enabled", false));
    try {
      connection.call("PUT", "/" + index, Json.tree(definition));
    } catch (OpenSearchFailure e) {
      if (!e.type().equals("resource_already_exists_exception")) {
        throw e;
      }
    }
    connection.call("PUT", "/" + index + "/_alias/" + alias, null);
  }

  /**
   * Records the deletes among the operations, then writes all but the documents that were deleted
   * at a later version. Blocks through outages.
   */
  public Delivery write(Collection<Operation> operations) {
    List<Operation> entries = new ArrayList<>();
    long newest = 0;
    for (Operation operation : operations) {
      if (operation.action() == Operation.Action.DELETE) {
        entries.add(Operation.index(alias, key(operation), operation.version(), EMPTY));
        newest = Math.max(newest, operation.version());
      }
    }
    if (!entries.isEmpty()) {
      entries.add(Operation.index(alias, NEWEST, newest, EMPTY));
      bulks.write(entries);
    }
    return bulks.write(operations, this::deletedSince);
  }

  private Set<Operation> deletedSince(List<Operation> operations) {
    long newest = versions(List.of(NEWEST)).get(0);
    List<Operation> older =
        operations.stream()
            .filter(o -> o.action() == Operation.Action.INDEX && o.version() < newest)
            .toList();
    Set<Operation> deleted = new HashSet<>();
    if (!older.isEmpty()) {
      List<Long> deletedAt = versions(older.stream().map(Deletions::key).toList());
      for (int i = 0; i < older.size(); i++) {
        if (deletedAt.get(i) > older.get(i).version()) {
          deleted.add(older.get(i));
        }
      }
    }
    return deleted;
  }

  /** The version of each entry; 0 where there is none. */
  private List<Long> versions(List<String> keys) {
    String path = "/" + alias + "/_mget?_source=false";
    JsonNode documents = connection.call("POST", path, Json.object("ids", keys)).path("docs");
    if (documents.size() != keys.size()) {
      throw OpenSearchFailure.incomplete("a look-up in " + alias);
    }
    List<Long> versions = new ArrayList<>(keys.size());
    for (JsonNode document : documents) {
      if (document.has("error")) {
        throw OpenSearchFailure.refused(503, document);
      }
      versions.add(document.path("_version").asLong());
    }
    return versions;
  }

  private static String key(Operation operation) {
    return Destination.liveAlias(operation.alias()) + ":" + operation.id();
  }
}

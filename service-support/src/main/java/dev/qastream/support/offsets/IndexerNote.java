package dev.qastream.support.offsets;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.jspecify.annotations.Nullable;

/**
 * What the indexer says beside an offset that it commits. Whoever can read the group's offsets thus
 * learns what is searchable and why the indexer waits, with no address of the indexer's.
 *
 * @param searchableTo the offset below which search sees the partition's events
 * @param blockedBy why the indexer cannot write
 * @param refresh the last refresh that made events searchable
 */
public record IndexerNote(
    long searchableTo, @Nullable String blockedBy, @Nullable Refresh refresh) {
  /** Even in escapes, this many characters stay below the broker's 4,096 for commit metadata. */
  private static final int MAX_REASON = 500;

  private static final ObjectMapper JSON = new ObjectMapper();

  /** A refresh at an epoch millisecond, and how long after ingest its slowest event was. */
  public record Refresh(long at, long latencyMillis) {}

  /** An offset that another program set has no note; all below it then counts as searchable. */
  public static IndexerNote of(OffsetAndMetadata committed) {
    JsonNode note = parse(committed.metadata());
    JsonNode refresh = note.path("refresh");
    return new IndexerNote(
        note.path("searchableTo").asLong(committed.offset()),
        note.path("blockedBy").textValue(),
        refresh.isObject()
            ? new Refresh(refresh.path("at").asLong(), refresh.path("latencyMillis").asLong())
            : null);
  }

  /** Why some instance of the indexer cannot write, if one says so. */
  public static Optional<String> blockedBy(Collection<OffsetAndMetadata> committed) {
    return committed.stream().map(c -> of(c).blockedBy()).filter(Objects::nonNull).findFirst();
  }

  /** The offset to commit, with this note. */
  public OffsetAndMetadata at(long offset) {
    var note = JSON.createObjectNode().put("searchableTo", searchableTo);
    if (blockedBy != null) {
      note.put("blockedBy", blockedBy.substring(0, Math.min(blockedBy.length(), MAX_REASON)));
    }
    if (refresh != null) {
      note.putObject("refresh")
          .put("at", refresh.at())
          .put("latencyMillis", refresh.latencyMillis());
    }
    return new OffsetAndMetadata(offset, note.toString());
  }

  private static JsonNode parse(String metadata) {
    try {
      return JSON.readTree(metadata);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }
}

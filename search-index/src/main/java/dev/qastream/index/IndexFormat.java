package dev.qastream.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What an index of one kind is created with, and whether an existing one agrees. */
final class IndexFormat {
  /** Raise it with any change to a mapping or to the terms that a text is indexed by. */
  static final int VERSION = 1;

  private static final String STAMP = "qastream_format";

  private IndexFormat() {}

  /** The body of the request that creates an index. */
  static ObjectNode definition(IndexKind kind, Settings settings) {
    ObjectNode definition = resource(kind);
    definition.withObject("/mappings/_meta").put(STAMP, VERSION);
    ObjectNode index = definition.withObject("/settings");
    index.put("number_of_shards", settings.get(IndexSettings.SHARDS));
    settings
        .get(IndexSettings.REPLICAS)
        .ifPresentOrElse(
            replicas -> index.put("number_of_replicas", replicas),
            () -> index.put("auto_expand_replicas", "0-1"));
    // The indexer refreshes when it is worth it; this only covers one that died before it could.
    index.put("refresh_interval", "60s");
    // Bounds what a killed node replays before it serves again.
    index.put("translog.flush_threshold_size", "384mb");
    // A compound file is one more copy of a segment, and is mapped whole, stored events included.
    index.put("compound_format", false).put("use_compound_file", false);
    // A wide tier spares a load merges, but each segment slows every search. The high floor makes
    // one tier of all that a load flushes; merging only half of it leaves room for tiny segments.
    index.put("merge.policy.segments_per_tier", 40).put("merge.policy.max_merge_at_once", 20);
    index.put("merge.policy.floor_segment", "128mb");
    return definition;
  }

  /** How an index's mappings differ from ours, in words that follow the index's name. */
  static Optional<String> mismatch(IndexKind kind, JsonNode mappings) {
    JsonNode stamp = mappings.path("_meta").path(STAMP);
    if (stamp.isMissingNode()) {
      return Optional.of("has no format stamp, so qastream did not create it");
    }
    if (stamp.asInt() != VERSION) {
      return Optional.of(
          "has format %s, and this version of qastream uses format %d".formatted(stamp, VERSION));
    }
    if (!mappings.path("dynamic").asText().equals("strict")) {
      return Optional.of("no longer has a strict mapping");
    }
    for (Map.Entry<String, JsonNode> field :
        resource(kind).at("/mappings/properties").properties()) {
      JsonNode actual = mappings.path("properties").path(field.getKey());
      for (Map.Entry<String, JsonNode> option : field.getValue().properties()) {
        if (!option.getValue().equals(actual.get(option.getKey()))) {
          return Optional.of(
              "maps the field %s as %s, not as %s"
                  .formatted(
                      field.getKey(),
                      actual.isMissingNode() ? "nothing" : actual,
                      field.getValue()));
        }
      }
    }
    return Optional.empty();
  }

  private static ObjectNode resource(IndexKind kind) {
    try (InputStream in = IndexFormat.class.getResourceAsStream(kind.label() + ".json")) {
      return (ObjectNode) Json.read(Objects.requireNonNull(in).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

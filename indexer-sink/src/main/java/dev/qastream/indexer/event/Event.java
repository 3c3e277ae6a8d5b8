package dev.qastream.indexer.event;

import dev.qastream.index.IndexKind;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * A decoded record of an indexed topic.
 *
 * @param value null for a tombstone
 */
public record Event(IndexKind kind, String id, long version, @Nullable SpecificRecord value) {}

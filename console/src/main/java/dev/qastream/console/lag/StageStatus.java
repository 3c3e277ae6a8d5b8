package dev.qastream.console.lag;

import org.jspecify.annotations.Nullable;

/**
 * How far one consumer group is behind, and why. The figures are null while Kafka is down.
 *
 * @param name {@code processor}, {@code indexer}, or the id of an outside group
 * @param outside whether the group is someone else's
 * @param lagRecords committed records not yet handled; one of the processor's is a batch of rows
 * @param lagExact whether every one of those records was counted, rather than some estimated
 * @param lagSeconds the age of the oldest of them
 * @param etaSeconds the time to drain them; null when the backlog is not shrinking
 */
public record StageStatus(
    String name,
    boolean outside,
    StageState state,
    String reason,
    @Nullable Long lagRecords,
    boolean lagExact,
    @Nullable Double lagSeconds,
    @Nullable Double recordsPerSecond,
    @Nullable Double etaSeconds) {}

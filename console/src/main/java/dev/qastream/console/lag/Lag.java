package dev.qastream.console.lag;

import java.time.Duration;
import java.time.Instant;

/**
 * One measurement of a group's backlog.
 *
 * @param age of the oldest record in it
 * @param handled the records that the group has handled since the first measurement
 * @param standstill how long no partition with a backlog has moved
 * @param longestStandstill how long some partition with a backlog has not moved
 */
record Lag(
    Instant at,
    long records,
    boolean exact,
    Duration age,
    long handled,
    Duration standstill,
    Duration longestStandstill) {}

package dev.qastream.processor.topology;

import dev.qastream.processor.enrich.Enricher;
import java.time.Clock;

/**
 * What the topology is built from.
 *
 * @param partitions of the internal topics; state is placed by it, so it never changes
 */
public record Wiring(
    EventSerdes serdes, int partitions, Enricher enricher, boolean withPairs, Clock clock) {}

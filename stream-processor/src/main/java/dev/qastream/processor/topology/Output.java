package dev.qastream.processor.topology;

import org.jspecify.annotations.Nullable;

/**
 * A record that leaves a step.
 *
 * @param topic null for the next step's topic
 * @param value null for a tombstone
 */
record Output(@Nullable String topic, byte @Nullable [] value) {}

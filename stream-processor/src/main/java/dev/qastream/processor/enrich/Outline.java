package dev.qastream.processor.enrich;

import java.util.List;

/**
 * A body with its markup taken away.
 *
 * @param targets link targets as the author wrote them
 */
record Outline(List<Passage> passages, List<String> targets) {}

package dev.qastream.console.lag;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a past {@link Status} that the charts draw. */
public record HistoryPoint(
    String at, List<StageStatus> stages, @Nullable Double searchableSeconds) {}

package dev.qastream.console.lag;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A source's progress and its receipt so far.
 *
 * @param state {@code reading}, {@code processing} (read, with a receipt that is not settled yet),
 *     {@code done} or {@code failed}
 * @param problem why a failed source was cut short
 * @param startedAt when its first read began, in ISO-8601
 * @param updatedAt when its progress or receipt last changed, in ISO-8601
 */
public record SourceStatus(
    String id,
    String file,
    String site,
    String table,
    String format,
    String state,
    @Nullable String problem,
    long bytesRead,
    @Nullable Long bytesTotal,
    long read,
    long created,
    long updated,
    long unchanged,
    long stale,
    long skipped,
    long rejected,
    long deleted,
    Map<String, Long> skipReasons,
    String startedAt,
    String updatedAt) {}

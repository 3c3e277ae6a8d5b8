package dev.qastream.console.lag;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reply of {@code GET /api/status}. A figure is null while the server that knows it is down.
 *
 * @param at when the figures were taken, in ISO-8601
 * @param stages the processor, the indexer, then each outside consumer group by name
 * @param servers Kafka, the registry and OpenSearch
 * @param sources the sources that changed last, unfinished ones first
 * @param sourceCount how many sources there are, listed or not
 * @param searchableSeconds from ingest to searchable, for the slowest event of the last refresh
 * @param latestDeadLetters the newest few, newest first
 */
public record Status(
    String at,
    List<StageStatus> stages,
    List<Server> servers,
    List<SourceStatus> sources,
    int sourceCount,
    IndexCounts index,
    @Nullable Double searchableSeconds,
    @Nullable Long deadLetters,
    List<Letter> latestDeadLetters) {

  /**
   * Whether {@code kafka}, {@code registry} or {@code opensearch} answers, and if not, why, in
   * words that name it.
   */
  public record Server(String name, boolean up, @Nullable String reason) {}

  /** How many documents search can find. */
  public record IndexCounts(@Nullable Long questions, @Nullable Long answers) {}

  /** A dead letter with only the beginning of its record. */
  public record Letter(
      String id,
      String stage,
      String reason,
      @Nullable String file,
      @Nullable Long line,
      String record,
      String failedAt) {}

  /** Whether every server answers and both of our stages keep up. Outside groups do not count. */
  public boolean healthy() {
    return problems().isEmpty();
  }

  /** What keeps it from being {@link #healthy}, a sentence each. */
  public List<String> problems() {
    return Stream.concat(
            servers.stream()
                .filter(server -> !server.up())
                .map(server -> String.valueOf(server.reason())),
            stages.stream()
                .filter(stage -> !stage.outside() && !stage.state().healthy())
                .filter(stage -> stage.lagRecords() != null) // Else it only repeats Kafka's.
                .map(s -> "the %s is %s: %s".formatted(s.name(), s.state().label(), s.reason())))
        .toList();
  }
}

package dev.qastream.console.lag;

import dev.qastream.schemas.Topics;
import dev.qastream.support.offsets.Commits;
import dev.qastream.support.offsets.Group;
import dev.qastream.support.offsets.IndexerNote;
import dev.qastream.support.offsets.Range;
import dev.qastream.support.offsets.RangeReader;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Follows our two stages and every outside group that reads our topics. For one thread. */
final class Stages {
  /** A moving backlog is gone before long, so counting it gets this share of the time. */
  private static final int MOVING_SHARE = 8;

  private final Topics topics;
  private final Clock clock;
  private Map<Stage, Watched> watched = new LinkedHashMap<>();

  private static final class Watched {
    final GroupBacklog backlog = new GroupBacklog();
    final Trend trend = new Trend();
    Group group;
    boolean couldWork;

    Watched(Group group) {
      this.group = group;
    }
  }

  Stages(Topics topics, Clock clock) {
    this.topics = topics;
    this.clock = clock;
    watch(List.of());
  }

  /** Every topic whose offsets {@link #measure} needs. */
  List<String> topicNames() {
    List<String> names = new ArrayList<>(topics.all());
    names.addAll(List.of(topics.ledger(), topics.threads(), topics.feedback()));
    return names;
  }

  /**
   * @param groups as they stood before the view was taken
   * @param effort how long to spend on counting records
   */
  void measure(List<Group> groups, TopicView view, RangeReader reader, Duration effort) {
    watch(groups);
    watched.values().forEach(each -> each.backlog.forget(view.recreated()));
    long start = System.nanoTime();
    watched.forEach(
        (stage, each) -> {
          boolean moving =
              each.group.hasMembers()
                  && IndexerNote.blockedBy(each.group.committed().values()).isEmpty();
          long nanos = effort.toNanos() / (moving ? MOVING_SHARE : 1);
          each.backlog.moveTo(pending(stage, each.group, view), clock.instant());
          if (!each.couldWork) {
            each.backlog.excuseStandstill(clock.instant());
          }
          each.couldWork = moving;
          each.backlog.count(reader, () -> System.nanoTime() - start < nanos);
          each.trend.add(each.backlog.lag(clock.instant()));
        });
  }

  /**
   * The outcome of the last {@link #measure}.
   *
   * @param indexProblem why the index cannot be read
   */
  List<StageStatus> judge(TopicView view, Status.Server registry, @Nullable String indexProblem) {
    List<StageStatus> statuses = new ArrayList<>();
    watched.forEach(
        (stage, each) -> {
          String obstacle =
              stage.outside() ? null : obstacle(stage, each, view, registry, indexProblem);
          statuses.add(stage.judge(each.group.hasMembers(), obstacle, each.trend));
        });
    return statuses;
  }

  /** The stages that were last seen, while Kafka cannot be asked about them. */
  List<StageStatus> unknown() {
    watched.values().forEach(each -> each.couldWork = false);
    return watched.keySet().stream().map(Stage::unknown).toList();
  }

  /** From ingest to searchable, at the last refresh of any instance of the indexer. */
  @Nullable Double searchableSeconds() {
    return Objects.requireNonNull(watched.get(Stage.INDEXER)).group.committed().values().stream()
        .map(offset -> IndexerNote.of(offset).refresh())
        .filter(Objects::nonNull)
        .max(Comparator.comparingLong(IndexerNote.Refresh::at))
        .map(refresh -> refresh.latencyMillis() / 1000.0)
        .orElse(null);
  }

  private void watch(List<Group> groups) {
    Map<Stage, Group> current = new LinkedHashMap<>();
    current.put(Stage.PROCESSOR, find(groups, topics.processorGroup()));
    current.put(Stage.INDEXER, find(groups, topics.indexerGroup()));
    Set<String> ours = Set.of(topics.processorGroup(), topics.indexerGroup());
    groups.stream()
        .filter(g -> !ours.contains(g.id()) && !Collections.disjoint(g.topics(), topics.all()))
        .sorted(Comparator.comparing(Group::id))
        .forEach(group -> current.put(new Stage(group.id(), true), group));
    Map<Stage, Watched> next = new LinkedHashMap<>();
    current.forEach(
        (stage, group) -> {
          Watched each = watched.computeIfAbsent(stage, unused -> new Watched(group));
          each.group = group;
          next.put(stage, each);
        });
    watched = next;
  }

  private static Group find(List<Group> groups, String id) {
    return groups.stream()
        .filter(group -> group.id().equals(id))
        .findFirst()
        .orElseGet(() -> new Group(id, false, Set.of(), Map.of()));
  }

  private Collection<String> inputs(Stage stage, Group group) {
    if (stage.outside()) {
      return group.topics();
    }
    return stage.equals(Stage.INDEXER)
        ? List.of(topics.questions(), topics.answers(), topics.comments(), topics.users())
        : List.of(topics.chunks(), topics.ledger(), topics.threads(), topics.feedback());
  }

  /** The indexer has handled an event once search sees it. */
  private Map<TopicPartition, Range> pending(Stage stage, Group group, TopicView view) {
    Map<TopicPartition, Range> pending = view.of(inputs(stage, group));
    // An outside group may read uncommitted records, and so be past what the view shows.
    var commits =
        stage.outside() ? group.committed() : Commits.within(group.committed(), view.ends());
    pending.replaceAll(
        (partition, range) -> {
          OffsetAndMetadata committed = commits.get(partition);
          if (committed == null) {
            return range;
          }
          return range.startingAt(
              stage.equals(Stage.INDEXER)
                  ? IndexerNote.of(committed).searchableTo()
                  : committed.offset());
        });
    return pending;
  }

  private @Nullable String obstacle(
      Stage stage,
      Watched each,
      TopicView view,
      Status.Server registry,
      @Nullable String indexProblem) {
    boolean indexer = stage.equals(Stage.INDEXER);
    if (indexer) {
      Optional<String> said = IndexerNote.blockedBy(each.group.committed().values());
      if (said.isPresent() || indexProblem != null) {
        return said.orElse(indexProblem);
      }
    }
    List<String> missing = view.missing(indexer ? inputs(stage, each.group) : topics.all());
    if (!missing.isEmpty()) {
      return "Kafka has no topic %s; `qastream up` creates what is missing"
          .formatted(String.join(", ", missing));
    }
    // A stage that knows its schemas works on without the registry.
    boolean waits = each.trend.latest().standstill().toSeconds() >= 2;
    return waits && !registry.up() ? registry.reason() : null;
  }
}

package dev.qastream.console.lag;

import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.RegistryRefusedException;
import dev.qastream.schemas.RegistryUnavailableException;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.support.Causes;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.home.Endpoints;
import dev.qastream.support.kafka.KafkaFailures;
import dev.qastream.support.offsets.Group;
import dev.qastream.support.offsets.RangeReader;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Takes one {@link Status} after another, whichever servers answer. For one thread. */
final class Sampler implements AutoCloseable {
  private static final int MAX_SOURCES = 500;

  private final ServiceContext context;
  private final Servers servers;
  private final Stages stages;
  private final Sources sources = new Sources();
  private final Letters letters = new Letters();
  private final TopicTail sourceTail;
  private final TopicTail letterTail;
  private Map<TopicPartition, Uuid> topicIds = Map.of();
  private @Nullable KafkaClients kafka;
  private @Nullable Serdes serdes;

  private record Serdes(EventSerde<SourceEvent> sources, EventSerde<DeadLetter> letters) {}

  Sampler(ServiceContext context) {
    this.context = context;
    servers = new Servers(context);
    stages = new Stages(context.topics(), context.clock());
    sourceTail = new TopicTail(context.topics().sources());
    letterTail = new TopicTail(context.topics().deadLetters());
  }

  /**
   * @param effort how long to spend on counting records
   */
  Status take(Duration effort) throws InterruptedException {
    servers.registry().ask();
    TopicView view = null;
    String kafkaProblem = null;
    boolean lettersKnown = false;
    try {
      view = measure(effort);
      // After the offsets, so that the counts include all that the indexer is said to have done.
      servers.openSearch().ask();
      lettersKnown = follow(view, kafka().reader());
    } catch (InterruptException e) {
      throw new InterruptedException();
    } catch (KafkaException | UserError e) {
      kafkaProblem = explain(e);
      disconnect();
      servers.openSearch().ask();
    }
    Status.Server registry = servers.registry().await().server();
    var index = servers.openSearch().await();
    List<SourceStatus> all = sources.all();
    return new Status(
        context.clock().instant().truncatedTo(ChronoUnit.MILLIS).toString(),
        kafkaProblem != null
            ? stages.unknown()
            : stages.judge(Objects.requireNonNull(view), registry, indexProblem(index)),
        List.of(
            new Status.Server(Endpoints.KAFKA, kafkaProblem == null, kafkaProblem),
            registry,
            index.server()),
        all.subList(0, Math.min(all.size(), MAX_SOURCES)),
        all.size(),
        Objects.requireNonNullElse(index.value(), new Status.IndexCounts(null, null)),
        stages.searchableSeconds(),
        lettersKnown ? letters.count() : null,
        letters.newest());
  }

  /** An idle indexer does not notice that its alias is gone. */
  private static @Nullable String indexProblem(Probe.Reply<Status.IndexCounts> index) {
    Status.IndexCounts counts = index.value();
    return counts != null && counts.questions() == null
        ? "the posts alias is missing; put it back, or run `qastream reindex`"
        : index.server().reason();
  }

  /** Every source as of the last {@link #take}. */
  List<SourceStatus> sources() {
    return sources.all();
  }

  private TopicView measure(Duration effort) {
    KafkaClients clients = kafka();
    List<Group> groups = clients.offsets().groups();
    Map<TopicPartition, Uuid> ids = clients.offsets().topicIds(stages.topicNames());
    Set<TopicPartition> recreated = new HashSet<>(topicIds.keySet());
    recreated.removeIf(partition -> Objects.equals(topicIds.get(partition), ids.get(partition)));
    var view = new TopicView(clients.offsets().readable(ids.keySet()), recreated);
    topicIds = ids;
    sourceTail.restartIfAmong(recreated, sources::clear);
    letterTail.restartIfAmong(recreated, letters::clear);
    stages.measure(groups, view, clients.reader(), effort);
    return view;
  }

  /** Whether the sources and the letters could be brought up to date. */
  private boolean follow(TopicView view, RangeReader reader) throws InterruptedException {
    if (serdes == null) {
      if (!servers.registry().await().server().up()) {
        return false;
      }
      serdes = new Serdes(context.serde(SourceEvent.class), context.serde(DeadLetter.class));
    }
    Serdes known = serdes;
    try {
      sourceTail.advance(view, reader, r -> sources.accept(r, known.sources()));
      letterTail.advance(view, reader, r -> letters.accept(r, known.letters()));
      return true;
    } catch (RegistryUnavailableException | RegistryRefusedException e) {
      return false;
    }
  }

  private KafkaClients kafka() {
    servers.requireKafkaStarted();
    if (kafka == null) {
      kafka = KafkaClients.open(context.kafka(), Servers.PATIENCE);
    }
    return kafka;
  }

  private String explain(RuntimeException failure) {
    if (failure instanceof UserError) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof TimeoutException) {
      return "Kafka at %s does not answer within %d s"
          .formatted(context.kafka().bootstrapServers(), Servers.PATIENCE.toSeconds());
    }
    return KafkaFailures.permanent(failure)
        .map(UserError::getMessage)
        .orElseGet(() -> "Kafka cannot be read (" + Causes.describe(failure) + ")");
  }

  /** New clients start without back-off, and find a broker that came back at another address. */
  private void disconnect() {
    KafkaClients clients = kafka;
    kafka = null;
    if (clients != null) {
      clients.close();
    }
  }

  @Override
  public void close() {
    try (servers) {
      disconnect();
    }
  }
}

package dev.qastream.indexer.sink;

import dev.qastream.indexer.DaemonThreads;
import dev.qastream.support.Causes;
import dev.qastream.support.offsets.Offsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;

/**
 * Notices what a consumer keeps quiet about: that Kafka is away, or that a topic was deleted and
 * created again, in which case the old position may lie in the middle of the new records.
 */
final class TopicWatch implements AutoCloseable {
  private static final Duration INTERVAL = Duration.ofSeconds(1);

  /** While nothing is read, a look is taken only once in this many intervals. */
  private static final int IDLE_TICKS = 10;

  private final Offsets offsets;
  private final Set<String> names;
  private final Map<String, Uuid> ids = new HashMap<>();
  private final Queue<String> recreated = new ConcurrentLinkedQueue<>();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(new DaemonThreads("indexer-topics"));
  private volatile @Nullable String problem;
  private volatile boolean reading;
  private long ticks;

  TopicWatch(Offsets offsets, Set<String> names) {
    this.offsets = offsets;
    this.names = names;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A check catches its own failures.
  void start() {
    timer.scheduleWithFixedDelay(this::tick, 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
  }

  Set<String> names() {
    return names;
  }

  /** Why the topics could not be read at the last look. */
  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  /** The topics that were recreated since the last call. */
  List<String> takeRecreated() {
    List<String> taken = new ArrayList<>();
    while (!recreated.isEmpty()) {
      taken.add(recreated.remove());
    }
    return taken;
  }

  /** Takes note that the consumer has moved, perhaps in another topic than it thinks. */
  void moved() {
    reading = true;
  }

  private void tick() {
    if (ticks++ % IDLE_TICKS == 0 || reading || problem != null) {
      reading = false;
      check();
    }
  }

  private void check() {
    try {
      Map<String, Uuid> current = new HashMap<>();
      offsets.topicIds(names).forEach((partition, id) -> current.put(partition.topic(), id));
      current.forEach(
          (topic, id) -> {
            Uuid before = ids.put(topic, id);
            if (before != null && !before.equals(id)) {
              recreated.add(topic);
            }
          });
      var missing = names.stream().filter(name -> !current.containsKey(name)).sorted().toList();
      problem = missing.isEmpty() ? null : "Kafka has no topic " + String.join(", ", missing);
    } catch (KafkaException e) {
      problem = "Kafka does not answer (" + Causes.describe(e) + ")";
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}

package dev.qastream.indexer.sink;

import dev.qastream.index.IndexKind;
import dev.qastream.indexer.IndexAccess;
import dev.qastream.indexer.IndexerSettings;
import dev.qastream.indexer.bulk.Destination;
import dev.qastream.indexer.event.Outcome;
import dev.qastream.indexer.event.WriteQueue;
import dev.qastream.support.Health;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.home.Instance;
import dev.qastream.support.offsets.Offsets;
import dev.qastream.support.terminal.SafeText;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One instance of the sink with all its parts. */
public final class Indexer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Indexer.class);
  private static final List<IndexKind> KINDS = List.of(IndexKind.values());
  private static final Map<String, Object> CONSUMER_TUNING =
      Map.of(
          // A killed instance shows as stopped, and hands over its partitions, after this long.
          ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 10_000,
          ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 2000,
          ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 250,
          ConsumerConfig.FETCH_MAX_BYTES_CONFIG, 8 << 20,
          // A fetch returns at the first record; this only spares an idle broker.
          ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 1900);

  private final ServiceContext context;
  private final Instance instance;
  private final IndexAccess access;
  private final Offsets offsets;
  private final SinkMetrics metrics;
  private final DeadLetters deadLetters;
  private final WriteQueue queue;
  private final Refresher refresher;
  private final TopicWatch watch;
  private final Sink sink;
  private final Object setUpLock = new Object();
  private volatile boolean setUp;

  public Indexer(ServiceContext context) {
    this.context = context;
    var settings = context.settings();
    access = IndexAccess.open(context, why -> LOG.warn("Waiting: {}", SafeText.line(why)));
    instance = context.claimInstance("indexer");
    offsets = new Offsets(context.kafka().admin(Map.of()), Duration.ofSeconds(10));
    metrics = new SinkMetrics(context.meters(), access.outages());
    deadLetters = new DeadLetters(context, access.topics(), access.outages());
    queue = new WriteQueue(settings.get(IndexerSettings.THREADS), this::write);
    watch = new TopicWatch(offsets, access.topics().names());
    var positions = new Positions();
    Duration maxDelay = settings.get(IndexerSettings.MAX_REFRESH_DELAY);
    refresher =
        new Refresher(this::refresh, maxDelay, positions, metrics.searchable(), context.clock());
    var backlog = new Backlog(queue, settings.get(IndexerSettings.BULK_SIZE));
    sink = new Sink(consumer(), watch, backlog, positions, refresher, access.outages());
  }

  /** Runs until {@link #stop} or a failure that waiting cannot mend. */
  public void run() {
    watch.start();
    sink.run();
  }

  /** From any thread. */
  public void stop() {
    sink.stop();
  }

  /** From any thread. */
  public Health health() {
    return access
        .outages()
        .reason()
        .or(watch::problem)
        .map(Health::notReady)
        .orElseGet(() -> setUp ? Health.ok() : Health.notReady("setting up the indexes"));
  }

  private KafkaConsumer<String, byte[]> consumer() {
    var properties = context.kafka().consumer(CONSUMER_TUNING);
    properties.put(ConsumerConfig.GROUP_ID_CONFIG, context.topics().indexerGroup());
    properties.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, instance.id());
    properties.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    properties.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    properties.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    return new KafkaConsumer<>(properties, new StringDeserializer(), new ByteArrayDeserializer());
  }

  private void write(List<ConsumerRecord<String, byte[]>> records) {
    awaitSetUp();
    long start = System.nanoTime();
    Outcome outcome = access.writer().write(records, Destination.LIVE);
    if (outcome.fromFileStart()) {
      refresher.hurry();
    }
    deadLetters.file(outcome.rejections());
    metrics.count(outcome, Duration.ofNanos(System.nanoTime() - start));
  }

  private void refresh() {
    awaitSetUp();
    access.refresh(KINDS);
  }

  private void awaitSetUp() {
    synchronized (setUpLock) {
      if (!setUp) {
        access.outages().outlast(this::setUpIndexes);
        setUp = true;
      }
    }
  }

  /**
   * Once the group has indexed anything, an empty index in the place of a missing one would hide
   * the loss. The writes then wait for the alias instead.
   */
  private void setUpIndexes() {
    var committed = offsets.committed(context.topics().indexerGroup()).values();
    if (committed.stream().allMatch(position -> position.offset() == 0)
        || KINDS.stream().allMatch(kind -> access.indexes().current(kind).isPresent())) {
      access.indexes().ensure();
      access.deletions().ensure();
    }
  }

  /** Call it when {@link #run} has returned. What is in flight is abandoned, and read again. */
  @Override
  public void close() {
    try (instance;
        access;
        offsets;
        deadLetters;
        watch;
        refresher) {
      queue.close();
    }
  }
}

package dev.qastream.producer.send;

import dev.qastream.producer.source.KnownSource;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Progress;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.Offsets;
import dev.qastream.support.offsets.Range;
import dev.qastream.support.offsets.RangeReader;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The sources topic in memory. It is read only when asked to catch up. Thread-safe. */
public final class SourceLog implements AutoCloseable {
  static final String PROGRESS = "/progress";

  private static final Logger LOG = LoggerFactory.getLogger(SourceLog.class);
  private static final String RECEIPT = "/receipt";
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Offsets offsets;
  private final Outages outages;
  private final RangeReader reader;
  private final EventSerde<SourceEvent> serde;
  private final List<TopicPartition> partitions;
  private final Map<TopicPartition, Long> positions = new HashMap<>();
  private final Map<String, KnownSource> sources = new ConcurrentHashMap<>();
  private final Map<String, SourceEvent> receipts = new ConcurrentHashMap<>();

  SourceLog(ServiceContext context, Offsets offsets, Outages outages) {
    this.offsets = offsets;
    this.outages = outages;
    this.serde = context.serde(SourceEvent.class);
    this.partitions =
        outages.outlast(() -> offsets.partitions(List.of(context.topics().sources())));
    this.reader = RangeReader.forScans(context.kafka().consumer(Map.of()), PATIENCE);
  }

  /** Reads up to the oldest open transaction, and so waits for none. */
  public synchronized void catchUp() {
    outages.outlast(
        () -> {
          Map<TopicPartition, Long> ends = new HashMap<>();
          offsets.readable(partitions).forEach((part, range) -> ends.put(part, range.to()));
          return readTo(ends);
        });
  }

  /** Reads all that has been committed, which takes until the transactions now open have ended. */
  public synchronized void catchUpFully() {
    outages.outlast(() -> readTo(offsets.ends(partitions)));
  }

  public List<KnownSource> all() {
    return List.copyOf(sources.values());
  }

  public Optional<KnownSource> source(String id) {
    return Optional.ofNullable(sources.get(id));
  }

  /** The processor's latest word on a source. */
  public Optional<SourceEvent> receipt(String id) {
    return Optional.ofNullable(receipts.get(id));
  }

  @Nullable Progress progress(String id) {
    return source(id).map(KnownSource::progress).orElse(null);
  }

  private Map<TopicPartition, Long> readTo(Map<TopicPartition, Long> ends) {
    if (ends.entrySet().stream().anyMatch(end -> end.getValue() < position(end.getKey()))) {
      // The topic was created anew.
      positions.clear();
      sources.clear();
      receipts.clear();
    }
    Map<TopicPartition, Range> unread = new HashMap<>();
    ends.forEach((partition, end) -> unread.put(partition, new Range(position(partition), end)));
    Map<String, byte @Nullable []> latest = new HashMap<>();
    reader.read(unread, record -> latest.put(String.valueOf(record.key()), record.value()));
    latest.forEach(this::apply);
    positions.putAll(ends);
    return ends;
  }

  private long position(TopicPartition partition) {
    return positions.getOrDefault(partition, 0L);
  }

  private void apply(String key, byte @Nullable [] value) {
    String id = key.substring(0, Math.max(0, key.lastIndexOf('/')));
    try {
      SourceEvent event = value == null ? null : serde.read(value);
      if (key.endsWith(PROGRESS)) {
        Progress progress = event == null ? null : event.getProgress();
        sources.compute(id, (k, old) -> progress == null ? null : new KnownSource(id, progress));
      } else if (key.endsWith(RECEIPT)) {
        receipts.compute(id, (k, old) -> event);
      }
    } catch (SerializationException | NumberFormatException e) {
      LOG.warn("Passing over the record {} in the sources topic: {}", key, e.getMessage());
    }
  }

  @Override
  public synchronized void close() {
    reader.close();
  }
}

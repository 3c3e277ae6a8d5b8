package dev.qastream.console.lag;

import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.Progress;
import dev.qastream.schemas.Receipt;
import dev.qastream.schemas.SourceEvent;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** Joins the progress and the receipt of each source, as the sources topic gives them. */
final class Sources {
  private static final Receipt NO_RECEIPT =
      Receipt.newBuilder()
          .setChunks(0)
          .setRead(0)
          .setCreated(0)
          .setUpdated(0)
          .setUnchanged(0)
          .setStale(0)
          .setSkipped(0)
          .setRejected(0)
          .setDeleted(0)
          .build();

  private final Map<String, SourceEvent> byKey = new HashMap<>();
  private @Nullable List<SourceStatus> sorted;

  private record Dated(SourceStatus status, Instant updatedAt) {}

  void clear() {
    byKey.clear();
    sorted = null;
  }

  void accept(ConsumerRecord<String, byte[]> record, EventSerde<SourceEvent> serde) {
    sorted = null;
    if (record.value() == null) {
      byKey.remove(record.key());
      return;
    }
    try {
      byKey.put(record.key(), serde.read(record.value()));
    } catch (SerializationException e) {
      // Another program's bytes say nothing about a source.
    }
  }

  /** Unfinished sources first, then by their last change, newest first. */
  List<SourceStatus> all() {
    if (sorted == null) {
      sorted =
          byKey.values().stream()
              .filter(event -> event.getProgress() != null)
              .map(this::join)
              .sorted(
                  Comparator.comparing((Dated dated) -> isFinished(dated.status()))
                      .thenComparing(Dated::updatedAt, Comparator.reverseOrder()))
              .map(Dated::status)
              .toList();
    }
    return sorted;
  }

  private static boolean isFinished(SourceStatus source) {
    return source.state().equals("done") || source.state().equals("failed");
  }

  private Dated join(SourceEvent event) {
    Progress progress = Objects.requireNonNull(event.getProgress());
    SourceEvent other = byKey.getOrDefault(event.getId() + "/receipt", event);
    Receipt receipt = Objects.requireNonNullElse(other.getReceipt(), NO_RECEIPT);
    Instant updatedAt =
        other.getUpdatedAt().isAfter(event.getUpdatedAt())
            ? other.getUpdatedAt()
            : event.getUpdatedAt();
    var status =
        new SourceStatus(
            event.getId(),
            progress.getFile(),
            progress.getSite(),
            progress.getTable(),
            progress.getFormat(),
            state(progress, receipt),
            progress.getProblem(),
            progress.getBytesRead(),
            progress.getBytesTotal(),
            receipt.getRead(),
            receipt.getCreated(),
            receipt.getUpdated(),
            receipt.getUnchanged(),
            receipt.getStale(),
            receipt.getSkipped(),
            receipt.getRejected(),
            receipt.getDeleted(),
            new TreeMap<>(receipt.getSkipReasons()),
            progress.getStartedAt().toString(),
            updatedAt.toString());
    return new Dated(status, updatedAt);
  }

  private static String state(Progress progress, Receipt receipt) {
    if (!progress.getState().equals("read")) {
      return progress.getState();
    }
    long accounted =
        receipt.getCreated()
            + receipt.getUpdated()
            + receipt.getUnchanged()
            + receipt.getStale()
            + receipt.getSkipped()
            + receipt.getRejected();
    boolean settled = receipt.getChunks() >= progress.getChunks() && accounted == receipt.getRead();
    return settled ? "done" : "processing";
  }
}

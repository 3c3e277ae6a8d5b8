package dev.qastream.producer.report;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.producer.load.Delivery;
import dev.qastream.producer.receipt.Counts;
import dev.qastream.producer.receipt.Outcome;
import dev.qastream.schemas.Progress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** A receipt as one line of JSON. Counts are null for a source that is not processed yet. */
public final class ReceiptJson {
  private static final List<Map.Entry<String, ToLongFunction<Counts>>> COUNTS =
      List.of(
          Map.entry("read", Counts::read),
          Map.entry("created", Counts::created),
          Map.entry("updated", Counts::updated),
          Map.entry("unchanged", Counts::unchanged),
          Map.entry("stale", Counts::stale),
          Map.entry("skipped", Counts::skipped),
          Map.entry("rejected", Counts::rejected),
          Map.entry("deleted", Counts::deleted),
          Map.entry("maskedSecrets", Counts::maskedSecrets));

  private ReceiptJson() {}

  public static String of(Outcome outcome, Instant now) {
    Delivery delivery = outcome.delivery();
    Progress progress = outcome.progress();
    Counts counts = outcome.counts();
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("file", delivery.file())
            .put("table", progress.getTable())
            .put("site", progress.getSite())
            .put("format", progress.getFormat());
    for (var count : COUNTS) {
      json.put(count.getKey(), counts == null ? null : (Long) count.getValue().applyAsLong(counts));
    }
    ObjectNode reasons = json.putObject("skipReasons");
    if (counts != null) {
      counts.skipReasons().forEach(reasons::put);
    }
    return json.put("asOf", progress.getAsOf() == null ? null : progress.getAsOf().toString())
        .put("copyOf", delivery.copy() ? progress.getFile() : null)
        .put("problem", progress.getProblem())
        .put("seconds", Duration.between(delivery.began(), now).toMillis() / 1000.0)
        .toString();
  }
}

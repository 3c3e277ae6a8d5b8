package dev.qastream.producer.receipt;

import dev.qastream.producer.load.Delivery;
import dev.qastream.producer.send.Outages;
import dev.qastream.producer.send.Pipeline;
import dev.qastream.producer.source.KnownSource;
import dev.qastream.schemas.Receipt;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.support.drain.Drain;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.errors.InterruptException;

/** Waits for the processor's receipts. Thread-safe. */
public final class Receipts {
  private static final Receipt NOTHING =
      new Receipt(0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, Map.of(), 0L, 0L, 0L);
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(40);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

  /** After this long without news, the processor is looked for. */
  private static final Duration SILENCE = Duration.ofSeconds(1);

  /** After this long without news, a processor that is there is taken to be held up. */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private final Pipeline pipeline;

  public Receipts(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Blocks, through any outage, until the processor has dealt with all of the deliveries. */
  public List<Outcome> await(List<Delivery> deliveries) {
    waitFor(deliveries.stream().map(Delivery::source).toList(), true);
    return known(deliveries);
  }

  /** Like {@link #await}, but returns once no processor runs or it has stopped making headway. */
  public List<Outcome> awaitWhileProcessing(List<Delivery> deliveries) {
    waitFor(deliveries.stream().map(Delivery::source).toList(), false);
    return known(deliveries);
  }

  /** Blocks until search sees all that has been sent, by this producer or any other. */
  public void awaitSearchable() {
    try (var drain = new Drain(pipeline.context())) {
      drain.await(pipeline::note);
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    }
    // Masked credentials are counted after a receipt has settled.
    pipeline.sources().catchUp();
  }

  /** Blocks until the source's receipt covers all that its progress counts. */
  public Receipt await(KnownSource source) {
    Optional<Receipt> receipt = Optional.empty();
    while (receipt.isEmpty()) {
      waitFor(List.of(source), true);
      receipt = settled(source);
    }
    return receipt.get();
  }

  /** The outcomes as far as the sources topic has been read. */
  public List<Outcome> known(List<Delivery> deliveries) {
    return deliveries.stream()
        .map(
            sent ->
                settled(sent.source())
                    .map(receipt -> Outcome.of(sent, receipt))
                    .orElseGet(() -> new Outcome(sent, null)))
        .toList();
  }

  /** Sleeps the longer, the longer nothing has happened. */
  public static void pauseAfter(Duration silence) {
    Duration pause = SHORTEST_PAUSE.plus(silence.dividedBy(10));
    Outages.pause(pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE);
  }

  private void waitFor(List<KnownSource> sources, boolean withoutLimit) {
    List<Receipt> heard = List.of();
    Instant heardAt = now();
    boolean told = false;
    pipeline.sources().catchUp();
    while (!sources.stream().allMatch(source -> settled(source).isPresent())) {
      List<Receipt> latest = sources.stream().map(this::latest).toList();
      if (!latest.equals(heard)) {
        heard = latest;
        heardAt = now();
      }
      Duration silence = Duration.between(heardAt, now());
      boolean absent = silence.compareTo(SILENCE) > 0 && !pipeline.backlog().processorRuns();
      if (absent || silence.compareTo(PATIENCE) > 0) {
        if (!withoutLimit) {
          return;
        } else if (!told) {
          told = true;
          pipeline.note(
              absent
                  ? "waiting for the processor: none is running; start one with 'qastream up'"
                  : "waiting for the processor; 'qastream status' says what holds it up");
        }
      }
      pauseAfter(silence);
      pipeline.sources().catchUp();
    }
  }

  private Optional<Receipt> settled(KnownSource source) {
    return Optional.of(latest(source))
        .filter(receipt -> receipt.getChunks() >= source.progress().getChunks())
        .filter(receipt -> receipt.getRead() == Counts.of(receipt).read());
  }

  private Receipt latest(KnownSource source) {
    return pipeline.sources().receipt(source.id()).map(SourceEvent::getReceipt).orElse(NOTHING);
  }

  private Instant now() {
    return pipeline.context().clock().instant();
  }
}

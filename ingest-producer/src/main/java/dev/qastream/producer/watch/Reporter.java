package dev.qastream.producer.watch;

import dev.qastream.producer.IngestListener;
import dev.qastream.producer.load.Delivery;
import dev.qastream.producer.load.Loaded;
import dev.qastream.producer.receipt.Outcome;
import dev.qastream.producer.receipt.Receipts;
import dev.qastream.producer.send.Pipeline;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Passes on each source's outcome when its receipt comes, so that no load waits for one. */
final class Reporter {
  private final Pipeline pipeline;
  private final IngestListener listener;
  private final BlockingQueue<Loaded> arrivals = new LinkedBlockingQueue<>();

  Reporter(Pipeline pipeline, IngestListener listener) {
    this.pipeline = pipeline;
    this.listener = listener;
  }

  /** Does not block; for any thread. */
  void add(Loaded loaded) {
    arrivals.add(loaded);
  }

  void run() throws InterruptedException {
    var receipts = new Receipts(pipeline);
    List<Delivery> pending = new ArrayList<>();
    Instant lastArrival = Instant.EPOCH;
    while (true) {
      Loaded loaded = pending.isEmpty() ? arrivals.take() : arrivals.poll();
      Instant now = pipeline.context().clock().instant();
      for (; loaded != null; loaded = arrivals.poll()) {
        loaded.refusals().forEach(pipeline::note);
        for (Delivery sent : loaded.deliveries()) {
          if (sent.source().hasEnded()) {
            pending.add(sent);
          } else {
            pipeline.note(sent.file() + ": " + sent.source().progress().getProblem());
          }
        }
        lastArrival = now;
      }
      Receipts.pauseAfter(Duration.between(lastArrival, now).plusSeconds(1));
      pipeline.sources().catchUp();
      List<Delivery> done = new ArrayList<>();
      List<Outcome> outcomes = receipts.known(pending);
      pending.clear();
      outcomes.forEach(
          outcome -> (outcome.counts() == null ? pending : done).add(outcome.delivery()));
      if (!done.isEmpty()) {
        if (listener.whenSearchable()) {
          receipts.awaitSearchable();
        }
        listener.outcomes().accept(receipts.await(done));
      }
    }
  }
}

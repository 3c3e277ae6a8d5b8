package dev.qastream.processor.thread;

import dev.qastream.processor.enrich.Enricher;
import dev.qastream.processor.message.Batch;
import dev.qastream.processor.message.Events;
import dev.qastream.processor.message.Message;
import dev.qastream.processor.message.Message.Counts;
import dev.qastream.processor.message.Message.Duplicate;
import dev.qastream.processor.message.Message.Edit;
import dev.qastream.processor.message.Message.ForThread;
import dev.qastream.processor.message.Message.Recall;
import dev.qastream.processor.message.Message.Recalled;
import dev.qastream.processor.message.Message.Removal;
import dev.qastream.processor.message.Origin;
import dev.qastream.processor.message.Tally;
import dev.qastream.processor.message.Tally.Count;
import dev.qastream.processor.message.Versions;
import dev.qastream.processor.store.Store;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Joins questions, their answers and their duplicate links, and publishes posts and pairs. */
public final class Threads {
  private final Store store;
  private final Events events;
  private final Composer composer;
  private final Versions versions;
  private final boolean withPairs;

  public Threads(Store store, Events events, Enricher enricher, boolean withPairs, Clock clock) {
    this.store = store;
    this.events = events;
    this.composer = new Composer(enricher, events, clock);
    this.versions = new Versions(clock);
    this.withPairs = withPairs;
  }

  /**
   * Handles the batch's messages for threads and ignores the rest.
   *
   * @param feedback takes messages for the ledger
   */
  public void handle(Batch batch, Consumer<Message> feedback) {
    Map<String, List<ForThread>> byThread = new LinkedHashMap<>();
    for (Message message : batch.messages()) {
      if (message instanceof ForThread m) {
        byThread.computeIfAbsent(m.threadId(), unused -> new ArrayList<>()).add(m);
      }
    }
    var publisher = new Publisher(events, versions, batch.origin());
    byThread.forEach(
        (threadId, messages) -> {
          var update = new ThreadUpdate(threadId, store, composer, publisher);
          messages.forEach(message -> apply(message, batch.origin(), update, feedback));
          update.finish(withPairs);
        });
    if (publisher.maskedSecrets() > 0) {
      feedback.accept(new Counts(new Tally().add(Count.MASKED_SECRETS, publisher.maskedSecrets())));
    }
  }

  private static void apply(
      ForThread message, Origin origin, ThreadUpdate update, Consumer<Message> feedback) {
    if (message instanceof Edit edit) {
      update.edit(edit, origin.file());
    } else if (message instanceof Removal removal) {
      update.remove(removal);
    } else if (message instanceof Recall recall) {
      feedback.accept(new Recalled(recall.site(), recall.id(), update.recall(recall.id())));
    } else if (message instanceof Duplicate link) {
      update.link(link);
    }
  }
}

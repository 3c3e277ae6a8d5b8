package dev.qastream.processor.local;

import dev.qastream.processor.chunk.ChunkReader;
import dev.qastream.processor.enrich.Enricher;
import dev.qastream.processor.ledger.Ledger;
import dev.qastream.processor.message.Batch;
import dev.qastream.processor.message.Events;
import dev.qastream.processor.message.Message;
import dev.qastream.processor.message.Message.Counts;
import dev.qastream.processor.message.Origin;
import dev.qastream.processor.message.Tally;
import dev.qastream.processor.thread.Threads;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.Comment;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.Pair;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.schemas.User;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The processor's three steps on one thread with no Kafka: chunks in, posts out as JSON lines. */
public final class LocalPipeline implements AutoCloseable {
  private final SpillingStore store;
  private final PostWindow window;
  private final ChunkReader reader;
  private final Ledger ledger;
  private final Threads threads;
  private final Clock clock;
  private final Tally total = new Tally();

  /**
   * @param memoryBytes about how much of the heap to use
   * @param lines takes each post as a line of JSON, with its line break
   */
  public LocalPipeline(
      Enricher enricher,
      long memoryBytes,
      Consumer<byte[]> lines,
      Consumer<DeadLetter> deadLetters,
      Clock clock) {
    this.clock = clock;
    store = new SpillingStore(memoryBytes / 2);
    window = new PostWindow(store, memoryBytes / 2, lines);
    var events = new PostsOnly(window, deadLetters);
    reader = new ChunkReader(1, deadLetters, clock);
    ledger = new Ledger(store, events, enricher::mask, clock);
    threads = new Threads(store, events, enricher, false, clock);
  }

  public void accept(Chunk chunk) {
    Origin origin = Origin.of(chunk, clock.millis());
    // One message at a time, so that posts come out in the order of their rows.
    reader.read(chunk, message -> toLedger(origin, message));
  }

  /** Gives the posts that are still held back, and returns the counts of all chunks. */
  public Tally finish() {
    window.flush();
    return total;
  }

  private void toLedger(Origin origin, Message message) {
    List<Message> changes = new ArrayList<>();
    List<Message> feedback = new ArrayList<>();
    ledger.handle(new Batch(origin, List.of(message)), changes::add, feedback::add);
    threads.handle(new Batch(origin, changes), feedback::add);
    for (Message change : changes) {
      if (change instanceof Counts counts) {
        total.addAll(counts.tally());
      }
    }
    feedback.forEach(next -> toLedger(origin, next));
  }

  @Override
  public void close() {
    store.close();
  }

  private record PostsOnly(PostWindow window, Consumer<DeadLetter> deadLetters) implements Events {
    @Override
    public void post(Post post) {
      window.add(post);
    }

    @Override
    public void tombstone(Kind kind, String id, long version) {
      if (kind == Kind.QUESTION || kind == Kind.ANSWER) {
        window.remove(id);
      }
    }

    @Override
    public void deadLetter(DeadLetter letter) {
      deadLetters.accept(letter);
    }

    @Override
    public void comment(Comment comment) {}

    @Override
    public void user(User user) {}

    @Override
    public void pair(Pair pair) {}

    @Override
    public void receipt(SourceEvent receipt) {}
  }
}

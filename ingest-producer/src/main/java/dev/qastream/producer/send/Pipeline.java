package dev.qastream.producer.send;

import dev.qastream.producer.source.Identity;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.SourceEvent;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.Offsets;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;

/** The producer's connection to the rest of the pipeline, which all its threads share. */
public final class Pipeline implements AutoCloseable {
  private static final Duration CALL_TIMEOUT = Duration.ofSeconds(10);

  private final ServiceContext context;
  private final Consumer<String> notes;
  private final Outages outages;
  private final Offsets offsets;
  private final SourceLog sources;
  private final Backlog backlog;
  private final EventSerde<Chunk> chunkSerde;
  private final EventSerde<SourceEvent> sourceSerde;

  /**
   * Creates the topics if need be.
   *
   * @param notes is told in words whenever the producer waits
   */
  public Pipeline(ServiceContext context, Consumer<String> notes) {
    context.ensureTopics();
    this.context = context;
    this.notes = notes;
    chunkSerde = context.serde(Chunk.class);
    sourceSerde = context.serde(SourceEvent.class);
    outages = new Outages(notes);
    offsets = new Offsets(context.kafka().admin(Map.of()), CALL_TIMEOUT);
    sources = new SourceLog(context, offsets, outages);
    backlog = new Backlog(context, offsets, outages, notes);
  }

  /** Takes a source from whoever had it, and reads the sources topic to its end. */
  public Claim claim(String sourceId) {
    return new Claim(this, sourceId);
  }

  /** Spares the first source the start of Kafka's clients and of its transaction coordinator. */
  public void warmUp() {
    outages.outlast(() -> new Transactions(context, Identity.randomId())).close();
    sources.catchUp();
  }

  public ServiceContext context() {
    return context;
  }

  public SourceLog sources() {
    return sources;
  }

  public Backlog backlog() {
    return backlog;
  }

  public Outages outages() {
    return outages;
  }

  public Offsets offsets() {
    return offsets;
  }

  public void note(String words) {
    notes.accept(words);
  }

  byte[] encode(Chunk chunk) {
    return outages.outlast(() -> chunkSerde.write(context.topics().chunks(), chunk));
  }

  byte[] encode(SourceEvent event) {
    return outages.outlast(() -> sourceSerde.write(context.topics().sources(), event));
  }

  @Override
  public void close() {
    offsets.close();
    sources.close();
  }
}

package dev.qastream.processor.topology;

import dev.qastream.processor.store.Store;
import dev.qastream.schemas.Topics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/**
 * Three steps: parse; compare each record with the ledger, partitioned by the record's id; join in
 * threads, partitioned by the question's id. The names here name topics and stores.
 */
public final class ProcessorTopology {
  private static final String LEDGER = "ledger";
  private static final String THREADS = "threads";
  private static final Serde<String> KEYS = Serdes.String();
  private static final Serde<byte[]> BYTES = Serdes.ByteArray();

  private ProcessorTopology() {}

  public static Topology build(Wiring wiring) {
    var builder = new StreamsBuilder().addStateStore(store(LEDGER)).addStateStore(store(THREADS));
    var handlers = new Handlers(wiring);
    var pace = new CommitPace(wiring.clock());
    Topics topics = wiring.serdes().topics;

    KStream<String, Output> parsed =
        builder.stream(
                List.of(topics.chunks(), topics.feedback()),
                Consumed.with(KEYS, BYTES)
                    .withName("chunks")
                    .withTimestampExtractor(
                        (record, unused) ->
                            record.timestamp() >= 0 ? record.timestamp() : wiring.clock().millis()))
            .process(
                () -> new Step(wiring, pace, (context, outlet) -> handlers.parse(outlet)),
                Named.as("parse"));
    publish(parsed, "parse");

    KStream<String, Output> changes = stateful(parsed, LEDGER, wiring, pace, handlers::ledger);
    stateful(changes, THREADS, wiring, pace, handlers::threads);
    return builder.build();
  }

  /** Adds a step with its own store, fed through its own topic by what the one before sends on. */
  @SuppressWarnings("removal") // The partitioner's one abstract method is also deprecated.
  private static KStream<String, Output> stateful(
      KStream<String, Output> before,
      String name,
      Wiring wiring,
      CommitPace pace,
      BiFunction<Store, Outlet, Step.Handler> handler) {
    KStream<String, Output> outputs =
        before
            .filter((key, output) -> output.topic() == null, Named.as(name + "-input"))
            .mapValues(Output::value, Named.as(name + "-batches"))
            .repartition(
                Repartitioned.with(KEYS, BYTES)
                    .withName(name)
                    .withNumberOfPartitions(wiring.partitions())
                    .withStreamPartitioner(
                        (topic, key, value, count) -> Optional.of(Set.of(Integer.parseInt(key)))))
            .process(
                () ->
                    new Step(
                        wiring,
                        pace,
                        (context, outlet) ->
                            handler.apply(new StreamsStore(context.getStateStore(name)), outlet)),
                Named.as(name + "-step"),
                name);
    publish(outputs, name);
    return outputs;
  }

  private static void publish(KStream<String, Output> outputs, String step) {
    Serde<Output> values =
        Serdes.serdeFrom(
            (topic, output) -> output.value(), (topic, bytes) -> new Output(topic, bytes));
    outputs
        .filter((key, output) -> output.topic() != null, Named.as(step + "-events"))
        .to(
            (key, output, context) -> output.topic(),
            Produced.with(KEYS, values).withName(step + "-sink"));
  }

  private static StoreBuilder<KeyValueStore<byte[], byte[]>> store(String name) {
    return Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(name), BYTES, BYTES)
        .withLoggingEnabled(Map.of(TopicConfig.SEGMENT_BYTES_CONFIG, "" + (256 << 20)));
  }
}

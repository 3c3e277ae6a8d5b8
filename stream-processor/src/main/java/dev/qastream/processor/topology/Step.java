package dev.qastream.processor.topology;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.qastream.processor.message.DeadLetters;
import java.util.function.BiFunction;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;

/** Carries records to one task's {@link Handler}, and unreadable ones to the dead letters. */
final class Step implements Processor<String, byte[], String, Output> {
  private final Wiring wiring;
  private final CommitPace pace;
  private final BiFunction<ProcessorContext<String, Output>, Outlet, Handler> handlers;
  private @Nullable Task task;

  @FunctionalInterface
  interface Handler {
    /**
     * @throws UnreadableRecordException before it has changed or sent anything
     */
    void handle(String topic, byte[] value, long timestamp);
  }

  private record Task(ProcessorContext<String, Output> context, Outlet outlet, Handler handler) {}

  Step(
      Wiring wiring,
      CommitPace pace,
      BiFunction<ProcessorContext<String, Output>, Outlet, Handler> handlers) {
    this.wiring = wiring;
    this.pace = pace;
    this.handlers = handlers;
  }

  @Override
  public void init(ProcessorContext<String, Output> context) {
    var outlet = new Outlet(context, wiring);
    task = new Task(context, outlet, handlers.apply(context, outlet));
  }

  @Override
  public void process(Record<String, byte[]> record) {
    Task current = requireNonNull(task);
    RecordMetadata place = current.context().recordMetadata().orElseThrow();
    byte[] value = requireNonNullElse(record.value(), new byte[0]);
    current.outlet().stampWith(record.timestamp());
    try {
      current.handler().handle(place.topic(), value, record.timestamp());
    } catch (UnreadableRecordException e) {
      String name = place.topic() + ":" + place.partition() + ":" + place.offset();
      current
          .outlet()
          .deadLetter(
              DeadLetters.of(name, e.reason(), value, wiring.clock().instant())
                  .setTopic(place.topic())
                  .setPartition(place.partition())
                  .setOffset(place.offset())
                  .setKey(record.key())
                  .build());
    }
    if (pace.commitsAtOnce(record.timestamp())) {
      current.context().commit();
    }
  }
}

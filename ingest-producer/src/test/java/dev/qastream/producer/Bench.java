package dev.qastream.producer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.awaitility.Awaitility.await;

import dev.qastream.embedded.testing.TestCluster;
import dev.qastream.formats.Formats;
import dev.qastream.formats.Slice;
import dev.qastream.formats.row.Row;
import dev.qastream.producer.load.LoadOptions;
import dev.qastream.producer.load.Loader;
import dev.qastream.producer.send.Pipeline;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.ChunkKind;
import dev.qastream.schemas.Progress;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.offsets.Range;
import dev.qastream.support.offsets.RangeReader;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.kafka.common.TopicPartition;
import org.awaitility.core.ThrowingRunnable;

/** Topics of their own on a real broker, with no processor, and what has been sent to them. */
final class Bench implements AutoCloseable {
  final ServiceContext context;
  final Pipeline pipeline;
  final List<String> notes = new CopyOnWriteArrayList<>();

  Bench(UnaryOperator<Settings> settings) {
    context = TestCluster.shared().newKafkaContext(settings);
    pipeline = new Pipeline(context, notes::add);
  }

  static String posts(int from, int to) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(
            id ->
                "<row Id=\"%d\" PostTypeId=\"1\" CreationDate=\"2020-01-01T00:00:00.000\" Title=\"t\" Body=\"größer\" />\n"
                    .formatted(id))
        .collect(joining("", "<posts>\n", "</posts>\n"));
  }

  static List<String> ids(int from, int to) {
    return IntStream.rangeClosed(from, to).mapToObj(Integer::toString).toList();
  }

  static Path write(Path file, String content) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content, UTF_8);
  }

  static void eventually(ThrowingRunnable assertion) {
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInterval(Duration.ofMillis(50))
        .pollInSameThread()
        .untilAsserted(assertion);
  }

  Loader loader(Consumer<Progress> listener) {
    return new Loader(pipeline, LoadOptions.of(context.settings(), false), listener);
  }

  Loader loader() {
    return loader(progress -> {});
  }

  List<Chunk> chunks() {
    List<Chunk> chunks = new ArrayList<>();
    var serde = context.serde(Chunk.class);
    var partitions = pipeline.offsets().partitions(List.of(context.topics().chunks()));
    // A commit's marker reaches the partition a moment after the commit has returned.
    Map<TopicPartition, Range> all = new HashMap<>();
    pipeline.offsets().ends(partitions).forEach((part, end) -> all.put(part, new Range(0, end)));
    try (var reader =
        RangeReader.forScans(context.kafka().consumer(Map.of()), Duration.ofMinutes(1))) {
      reader.read(all, record -> chunks.add(serde.read(record.value())));
    }
    return chunks;
  }

  /** The id of each record that was committed; for one that is no post, the row itself. */
  List<String> sent() {
    List<String> rows = new ArrayList<>();
    for (Chunk chunk : chunks()) {
      if (chunk.getKind() == ChunkKind.data) {
        byte[] data = new byte[chunk.getData().remaining()];
        chunk.getData().get(data);
        Formats.parse(
            new Slice(
                chunk.getFormat(), chunk.getContext(), chunk.getLine(), data, chunk.getFault()),
            row -> rows.add(row instanceof Row.Entity entity ? entity.id() : row.toString()));
      }
    }
    return rows;
  }

  List<Progress> progress() {
    pipeline.sources().catchUpFully();
    return pipeline.sources().all().stream().map(source -> source.progress()).toList();
  }

  @Override
  public void close() {
    try (context) {
      pipeline.close();
    }
  }
}

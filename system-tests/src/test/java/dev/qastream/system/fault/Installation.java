package dev.qastream.system.fault;

import dev.qastream.support.ServiceContext;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Running;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The processes of one home, by part, and the folder that its producer watches. */
final class Installation implements AutoCloseable {
  static final String ALL_IN_ONE = "up";
  static final String PRODUCER = "producer";
  static final List<String> SEPARATE =
      List.of("kafka", "opensearch", "registry", "processor", "indexer", PRODUCER);
  static final int INDEXER_POLL_INTERVAL_SECONDS = 10;

  private final Qastream qastream;
  private final Path inbox;
  private final List<String> parts;
  private final Map<String, Running> processes = new HashMap<>();
  private final ServiceContext context;
  private int sites;

  Installation(Path folder, List<String> parts) throws IOException {
    this.qastream = Qastream.in(folder).with("QASTREAM_PARTITIONS", 2);
    this.inbox = Files.createDirectories(folder.resolve("inbox"));
    this.parts = parts;
    this.context = qastream.newContext();
  }

  /** Starts each part that does not run, and waits for all. */
  void startMissing() {
    for (String part : parts) {
      if (!processes.containsKey(part) || !process(part).isAlive()) {
        if (part.equals(PRODUCER)) {
          processes.values().stream().filter(Running::isAlive).forEach(this::awaitServing);
        }
        restart(part);
      }
    }
    processes.values().forEach(this::awaitServing);
  }

  /** Does not wait. */
  Running restart(String part) {
    processes.put(part, another(part));
    return process(part);
  }

  /** Starts a part beside the one that runs. Small chunks and a short backlog make a load last. */
  Running another(String part) {
    Qastream slow =
        qastream.with("QASTREAM_CHUNK_SIZE", "16KB").with("QASTREAM_INGEST_BACKLOG", "64KB");
    return switch (part) {
      case PRODUCER -> slow.start("ingest", "--watch", inbox);
      // A restart that waited for one of these timeouts would miss the test's deadline.
      case ALL_IN_ONE ->
          slow.startUp(
              "--kafka-property=consumer.session.timeout.ms=290000",
              "--kafka-property=streams.producer.transaction.timeout.ms=600000",
              inbox);
      case "indexer" ->
          qastream.startUp(
              "--only=indexer",
              "--kafka-property=max.poll.interval.ms=" + INDEXER_POLL_INTERVAL_SECONDS * 1000);
      default -> qastream.startUp("--only", part);
    };
  }

  static boolean isServing(Running process) {
    return process.out().startsWith("ready") || process.err().contains("Ctrl-C stops");
  }

  private void awaitServing(Running process) {
    process.awaitWhileAlive("its start", () -> isServing(process));
  }

  Running process(String part) {
    return processes.get(part);
  }

  Qastream qastream() {
    return qastream;
  }

  ServiceContext context() {
    return context;
  }

  URI openSearch() {
    return URI.create(qastream.endpoint("opensearch"));
  }

  /** Puts the dump into the watched folder as that of a new site, and returns the site. */
  String drop(Dump dump) {
    String site = "site" + ++sites + ".example";
    dump.write(inbox.resolve(site + ".7z"));
    return site;
  }

  /** Puts a later dump of a site into the watched folder. */
  void drop(Dump dump, String site) {
    dump.write(inbox.resolve(site).resolve("later.7z"));
  }

  /** Spares a restarted producer from checking what earlier loads left. */
  void emptyInbox() {
    try (Stream<Path> files = Files.list(inbox)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each process's output and the end of its log. */
  String describe() {
    return String.join("\n", processes.values().stream().map(Running::toString).toList());
  }

  @Override
  public void close() {
    try (qastream) {
      context.close();
    }
  }
}

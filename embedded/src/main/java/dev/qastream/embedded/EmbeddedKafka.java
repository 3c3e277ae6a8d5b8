package dev.qastream.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import dev.qastream.support.kafka.KafkaProperties;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.apache.kafka.server.metrics.KafkaYammerMetrics;

/** A Kafka broker and its controller in this JVM, on loopback. */
public final class EmbeddedKafka implements AutoCloseable {
  private static final int NODE_ID = 1;
  private static final String CONTROLLER = "CONTROLLER";

  private final KafkaRaftServer server;
  private final int port;

  private EmbeddedKafka(KafkaRaftServer server, int port) {
    this.server = server;
    this.port = port;
  }

  /** Returns once the broker serves. The folder is created on the first start. */
  public static EmbeddedKafka start(Path data, int port) {
    try {
      if (!Files.exists(data)) {
        format(data);
      }
      KafkaConfig config = KafkaConfig.fromProps(config(data, port), false);
      KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
      EarlierBroker.outwait(server, NODE_ID);
      server.startup();
      KafkaYammerMetrics.defaultRegistry().addListener(new MeterStopper());
      return new EmbeddedKafka(server, port);
    } catch (Exception e) {
      throw UserError.failed("Kafka did not start on " + data + ": " + Causes.describe(e), e);
    }
  }

  /** Kafka ends the whole JVM on a fault such as a full disk; this runs just before. */
  public static void beforeFatalExit(Runnable lastWords) {
    Exit.Procedure halt =
        (code, message) -> {
          lastWords.run();
          Runtime.getRuntime().halt(code);
        };
    Exit.setExitProcedure(halt);
    Exit.setHaltProcedure(halt);
  }

  /** Formats beside the real folder, so that a kill cannot leave it half made. */
  private static void format(Path data) throws Exception {
    Path parent = Files.createDirectories(data.toAbsolutePath().resolve("..").normalize());
    Path draft = Files.createTempDirectory(parent, ".kafka");
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setNodeId(NODE_ID)
        .setClusterId(Uuid.randomUuid().toString())
        .setControllerListenerName(CONTROLLER)
        .setReleaseVersion(MetadataVersion.latestProduction())
        .addDirectory(draft.toString())
        .setMetadataLogDirectory(draft.toString())
        .run();
    Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
  }

  private static Properties config(Path data, int port) throws IOException {
    if (data.toString().contains(",")) {
      throw new IOException("Kafka cannot use a path with a comma; choose another --home");
    }
    String clients = "PLAINTEXT://" + Loopback.HOST + ":" + port;
    String controller = Loopback.HOST + ":" + Loopback.freeInternalPort();
    Properties config = Defaults.load("kafka.properties");
    config.setProperty("node.id", "" + NODE_ID);
    config.setProperty("log.dirs", data.toString());
    config.setProperty("listeners", clients + "," + CONTROLLER + "://" + controller);
    config.setProperty("advertised.listeners", clients);
    config.setProperty("controller.listener.names", CONTROLLER);
    config.setProperty("controller.quorum.voters", NODE_ID + "@" + controller);
    config.setProperty("message.max.bytes", "" + KafkaProperties.MAX_MESSAGE_BYTES);
    return config;
  }

  /** The bootstrap address, {@code host:port}. */
  public String address() {
    return Loopback.HOST + ":" + port;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }
}

package dev.qastream.system.cluster;

import dev.qastream.embedded.Loopback;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Running;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** A stock Kafka broker as a process, formatted and started as Kafka's own scripts do it. */
final class Broker {
  private static final String CLUSTER_ID = "cWFzdHJlYW0tdGVzdGluZw";

  private final Running process;

  private Broker(Running process) {
    this.process = process;
  }

  /** A combined broker and controller with one listener, CLIENTS, that brokers also use. */
  static Map<String, String> config(int id, String address, List<String> controllers) {
    String copies = Integer.toString(controllers.size());
    StringBuilder voters = new StringBuilder();
    for (int i = 0; i < controllers.size(); i++) {
      voters.append(i == 0 ? "" : ",").append(i).append('@').append(controllers.get(i));
    }
    Map<String, String> config = new HashMap<>();
    config.put("node.id", Integer.toString(id));
    config.put("process.roles", "broker,controller");
    config.put("listeners", "CLIENTS://" + address + ",CONTROLLER://" + controllers.get(id));
    config.put("listener.security.protocol.map", "CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT");
    config.put("inter.broker.listener.name", "CLIENTS");
    config.put("controller.listener.names", "CONTROLLER");
    config.put("controller.quorum.voters", voters.toString());
    config.put("offsets.topic.replication.factor", copies);
    config.put("offsets.topic.num.partitions", "3");
    config.put("transaction.state.log.replication.factor", copies);
    config.put("transaction.state.log.min.isr", controllers.size() > 2 ? "2" : "1");
    config.put("transaction.state.log.num.partitions", "3");
    config.put("group.initial.rebalance.delay.ms", "0");
    return config;
  }

  static String freeAddress() {
    return Loopback.HOST + ":" + Loopback.freePort();
  }

  /** Returns once it is formatted and starting. It ends with the installation. */
  static Broker start(
      Qastream owner, Path folder, Map<String, String> config, String... formatOptions) {
    Path file = folder.resolve("server.properties");
    Properties properties = new Properties();
    properties.putAll(config);
    properties.put("log.dirs", folder.resolve("data").toString());
    properties.put("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
    try {
      Files.createDirectories(folder);
      try (Writer out = Files.newBufferedWriter(file)) {
        properties.store(out, null);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ProcessBuilder format =
        kafka("kafka.tools.StorageTool", "format", "-t", CLUSTER_ID, "-c", file.toString());
    format.command().addAll(List.of(formatOptions));
    owner.start(format).awaitExit().succeeded();
    return new Broker(owner.start(kafka("kafka.Kafka", file.toString())));
  }

  private static ProcessBuilder kafka(String... mainClassAndArguments) {
    ProcessBuilder java =
        Jdk.CURRENT.java("-Dlog4j2.level=INFO", "-cp", Project.file("cli/target/qastream/lib/*"));
    java.command().addAll(List.of(mainClassAndArguments));
    return java;
  }

  Broker awaitStarted() {
    process.awaitWhileAlive("a started broker", () -> process.out().contains("Server started"));
    return this;
  }

  void kill() {
    process.kill();
  }
}

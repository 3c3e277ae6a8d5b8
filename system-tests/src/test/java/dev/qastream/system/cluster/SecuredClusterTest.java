package dev.qastream.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Result;
import dev.qastream.system.harness.Running;
import dev.qastream.system.harness.SharedServers;
import dev.qastream.system.harness.SmallSite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kafka with TLS and SASL/SCRAM; the registry and OpenSearch with TLS and basic authentication. */
@Tag("interop")
class SecuredClusterTest {
  private static final String KAFKA_SECRET = "kafka-Secret-71";
  private static final String REGISTRY_SECRET = "registry:Secret 72";
  private static final String OPENSEARCH_SECRET = "opensearch@Secret/73";
  private static final String WRONG_SECRET = "wrong-Secret-74";
  private static final String JAAS_VARIABLE = "QASTREAM_KAFKA_PROPERTY_SASL_JAAS_CONFIG";

  @TempDir static Path folder;
  private static Qastream qastream;
  private static TlsFront registry;
  private static TlsFront openSearch;

  @BeforeAll
  static void startCluster() throws Exception {
    Qastream plain = Qastream.onSharedServers(folder);
    qastream = plain;
    PrivateCa ca = PrivateCa.create(folder.resolve("ca"));
    String kafka = Broker.freeAddress();
    String user = "SCRAM-SHA-512=[name=qastream,password=" + KAFKA_SECRET + "]";
    Broker broker =
        Broker.start(plain, folder.resolve("broker"), brokerConfig(kafka, ca), "--add-scram", user);
    registry =
        new TlsFront(
            SharedServers.get().registry(), ca.serverContext(), "schemas", REGISTRY_SECRET);
    openSearch =
        new TlsFront(
            SharedServers.get().openSearch(), ca.serverContext(), "indexes", OPENSEARCH_SECRET);
    String client =
        """
        security.protocol=SASL_SSL
        sasl.mechanism=SCRAM-SHA-512
        sasl.jaas.config=%s
        ssl.truststore.type=PEM
        ssl.truststore.location=%s
        """
            .formatted(login(KAFKA_SECRET), ca.certificate());
    qastream =
        plain
            .with("QASTREAM_KAFKA", kafka)
            .with(
                "QASTREAM_KAFKA_CONFIG",
                Files.writeString(folder.resolve("kafka.properties"), client))
            .with("QASTREAM_REGISTRY", registry.url())
            .with("QASTREAM_REGISTRY_CA", ca.certificate())
            .with("QASTREAM_REGISTRY_USER", "schemas")
            .with("QASTREAM_REGISTRY_PASSWORD", REGISTRY_SECRET)
            .with("QASTREAM_OPENSEARCH", openSearch.url())
            .with("QASTREAM_OPENSEARCH_CA", ca.certificate())
            .with("QASTREAM_OPENSEARCH_USER", "indexes")
            .with(
                "QASTREAM_OPENSEARCH_PASSWORD_FILE",
                Files.writeString(folder.resolve("password"), OPENSEARCH_SECRET + "\n"));
    broker.awaitStarted();
  }

  private static Map<String, String> brokerConfig(String address, PrivateCa ca) {
    Map<String, String> config = Broker.config(0, address, List.of(Broker.freeAddress()));
    config.put("listener.security.protocol.map", "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT");
    config.put("sasl.enabled.mechanisms", "SCRAM-SHA-512");
    config.put("sasl.mechanism.inter.broker.protocol", "SCRAM-SHA-512");
    config.put("listener.name.clients.scram-sha-512.sasl.jaas.config", login(KAFKA_SECRET));
    config.put("ssl.keystore.type", "PKCS12");
    config.put("ssl.keystore.location", ca.serverStore().toString());
    config.put("ssl.keystore.password", PrivateCa.STORE_PASSWORD);
    config.put("ssl.truststore.type", "PEM");
    config.put("ssl.truststore.location", ca.certificate().toString());
    return config;
  }

  private static String login(String password) {
    return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"qastream\" password=\"%s\";"
        .formatted(password);
  }

  @AfterAll
  static void stopCluster() {
    qastream.close();
    registry.close();
    openSearch.close();
  }

  @Test
  void theMainJobRunsAndNoSecretIsShown() {
    Running up = qastream.up("--log-level", "debug");

    new SmallSite("secured.example", 20).loadAndFind(qastream, folder);

    Result status = qastream.run("status", "--json", "--verbose").succeeded();
    assertThat(status.json().at("/index/answers").asInt()).isEqualTo(20);
    assertNoSecretIn(status.out() + status.err());
    for (String route : List.of("/api/status", "/metrics", "/health/ready")) {
      assertNoSecretIn(Http.get(qastream.console(), route).body());
    }
    Result stopped = up.stop().succeeded();
    assertThat(up.log()).contains("SCRAM-SHA-512");
    assertNoSecretIn(up.log() + stopped.out() + stopped.err());
    assertNoSecretIn(qastream.endpoint("registry") + qastream.endpoint("opensearch"));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource({
    "kafka, up --only processor",
    "kafka, up --only console",
    "kafka, ingest input.example",
    "kafka, tail questions",
    "registry, up --only indexer",
    "registry, ingest input.example",
    "opensearch, up --only indexer",
    "opensearch, up --only console",
    "opensearch, search anything"
  })
  void wrongCredentialsStopTheCommand(String server, String command) {
    new SmallSite("input.example", 1).writeTo(folder);
    Qastream wrong =
        switch (server) {
          case "kafka" -> qastream.with(JAAS_VARIABLE, login(WRONG_SECRET));
          case "registry" -> qastream.with("QASTREAM_REGISTRY_PASSWORD", WRONG_SECRET);
          default ->
              qastream
                  .with("QASTREAM_OPENSEARCH_PASSWORD_FILE", "")
                  .with("QASTREAM_OPENSEARCH_PASSWORD", WRONG_SECRET);
        };

    assertThat(refusal(wrong, command))
        .containsIgnoringCase(server)
        .containsAnyOf("credentials", "password");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"REGISTRY, up --only processor", "OPENSEARCH, up --only indexer"})
  void anUnknownAuthorityStopsTheService(String server, String command) {
    assertThat(refusal(qastream.with("QASTREAM_" + server + "_CA", ""), command))
        .containsIgnoringCase(server)
        .contains("certificate");
  }

  @Test
  void aLoginLineThatCannotBeParsedIsNotRepeated() {
    String unquoted =
        login(WRONG_SECRET)
            .replace(
                "password=\"" + WRONG_SECRET + "\"",
                "password " + WRONG_SECRET + " " + WRONG_SECRET);
    String misplaced =
        login(WRONG_SECRET)
            .replace("password=\"" + WRONG_SECRET + "\"", "password=x " + WRONG_SECRET);

    for (String line : List.of(unquoted, misplaced)) {
      assertThat(refusal(qastream.with(JAAS_VARIABLE, line), "up --only processor"))
          .contains("sasl.jaas.config");
    }
  }

  /** Runs a command that must fail without having been ready, and returns its last words. */
  private static String refusal(Qastream installation, String command) {
    Running process =
        installation
            .with("QASTREAM_FREE_PORTS", true)
            .with("QASTREAM_TOPIC_PREFIX", "r" + UUID.randomUUID().toString().substring(0, 8) + ".")
            .start((Object[]) command.split(" "));
    Result result = process.awaitExit().exitedWith(1);
    assertThat(result.out()).doesNotContain("ready");
    assertThat(result.err()).doesNotContain("\tat ");
    assertNoSecretIn(result.out() + result.err() + process.log());
    return result.err().lines().reduce("", (earlier, later) -> later);
  }

  private static void assertNoSecretIn(String text) {
    assertThat(text).doesNotContain(KAFKA_SECRET, REGISTRY_SECRET, OPENSEARCH_SECRET, WRONG_SECRET);
  }
}

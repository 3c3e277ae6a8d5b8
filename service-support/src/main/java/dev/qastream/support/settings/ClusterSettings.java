package dev.qastream.support.settings;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Where the servers are, how to log in to them, and which names are ours there. */
public final class ClusterSettings implements SettingGroup {
  private static final String BROKER = "([A-Z_]+://)?[\\w.\\[\\]:%-]+:\\d{1,5}";

  public static final Setting<Optional<String>> KAFKA =
      Setting.optional(
          "kafka",
          "HOST:PORT",
          "host:port, or several separated by commas",
          "Kafka's bootstrap servers. Without it, the home's broker is used.",
          Values.matching(BROKER + "( *, *" + BROKER + ")*"));
  public static final Setting<Optional<Path>> KAFKA_CONFIG =
      Setting.file("kafka-config", "A file of Kafka client properties, such as TLS and SASL.");
  public static final Setting<Map<String, String>> KAFKA_PROPERTY =
      Setting.properties(
          "kafka-property",
          "A Kafka client property; overrides kafka-config. A key that begins with producer.,"
              + " consumer., admin. or streams. goes to that kind of client only.");

  public static final HttpLogin REGISTRY = HttpLogin.named("registry", "the schema registry");
  public static final HttpLogin OPENSEARCH = HttpLogin.named("opensearch", "OpenSearch");

  public static final Setting<String> TOPIC_PREFIX =
      Setting.of(
          "topic-prefix",
          "PREFIX",
          "up to 60 lower-case letters, digits, dots, hyphens and underscores, a letter or digit first",
          "qa.",
          "Begins the name of every topic, consumer group and index.",
          Values.matching("[a-z0-9][a-z0-9._-]{0,59}"));

  /** The settings of one server that is reached over HTTP. */
  public record HttpLogin(
      Setting<Optional<URI>> url,
      Setting<Optional<String>> user,
      Setting<Optional<String>> password,
      Setting<Optional<Path>> ca) {

    private static HttpLogin named(String name, String server) {
      return new HttpLogin(
          Setting.url(name, "The address of " + server + ". Without it, the home's is used."),
          Setting.optionalText(name + "-user", "The basic-auth user for " + server + "."),
          Setting.secret(name + "-password", "The basic-auth password for " + server + "."),
          Setting.file(name + "-ca", "PEM certificates to trust for " + server + "."));
    }
  }

  @Override
  public String title() {
    return "Servers";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        KAFKA,
        KAFKA_CONFIG,
        KAFKA_PROPERTY,
        REGISTRY.url(),
        REGISTRY.user(),
        REGISTRY.password(),
        REGISTRY.ca(),
        OPENSEARCH.url(),
        OPENSEARCH.user(),
        OPENSEARCH.password(),
        OPENSEARCH.ca(),
        TOPIC_PREFIX);
  }

  @Override
  public Set<String> commands() {
    return Set.of("up", "ingest", "search", "status", "tail", "dead-letters", "verify", "reindex");
  }
}

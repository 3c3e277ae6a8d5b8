import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.HttpSchemaRegistry;
import dev.qastream.schemas.Pair;
import dev.qastream.schemas.Topics;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Follows the pairs topic from its beginning, and prints a line for each change. */
public final class PrintPairs {
  public static void main(String[] args) {
    if (args.length < 2) {
      System.err.println("usage: PrintPairs.java KAFKA REGISTRY_URL [TOPIC_PREFIX]");
      System.exit(2);
    }
    var topics = new Topics(args.length > 2 ? args[2] : Topics.DEFAULT_PREFIX);
    var pairs = new EventSerde<>(new HttpSchemaRegistry(URI.create(args[1])), Pair.class);
    Map<String, Object> settings =
        Map.of(
            "bootstrap.servers",
            args[0],
            "group.id",
            topics.prefix() + "example-java",
            "auto.offset.reset",
            "earliest",
            // The default also delivers events of transactions that were rolled back.
            "isolation.level",
            "read_committed");

    try (var consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), pairs.deserializer())) {
      consumer.subscribe(List.of(topics.pairs()));
      while (true) {
        for (var record : consumer.poll(Duration.ofSeconds(1))) {
          Pair pair = record.value();
          if (pair == null) {
            System.out.println(record.key() + " is gone");
          } else {
            // A title is a stranger's text: keep its control characters off the terminal.
            String title = String.valueOf(pair.getTitle()).replaceAll("\\p{Cc}", " ");
            System.out.printf("%s -> %s: %s%n", pair.getId(), pair.getAnswer().getId(), title);
          }
        }
      }
    }
  }
}

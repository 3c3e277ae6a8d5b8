package dev.qastream.schemas;

import java.util.List;
import java.util.regex.Pattern;

/** The names of one deployment's topics and consumer groups. */
public record Topics(String prefix) {
  public static final String DEFAULT_PREFIX = "qa.";

  private static final Pattern LEGAL_PREFIX = Pattern.compile("[A-Za-z0-9._-]{0,100}");

  public Topics {
    if (!LEGAL_PREFIX.matcher(prefix).matches()) {
      throw new IllegalArgumentException(
          "a topic prefix is at most 100 letters, digits, dots, hyphens and underscores");
    }
  }

  /** The registry subject of a topic's values. */
  public static String subject(String topic) {
    return topic + "-value";
  }

  /** Holds {@link Chunk}. */
  public String chunks() {
    return prefix + "chunks";
  }

  /** Holds {@link Post}. */
  public String questions() {
    return prefix + "questions";
  }

  /** Holds {@link Post}. */
  public String answers() {
    return prefix + "answers";
  }

  /** Holds {@link Comment}. */
  public String comments() {
    return prefix + "comments";
  }

  /** Holds {@link User}. */
  public String users() {
    return prefix + "users";
  }

  /** Holds {@link Pair}. */
  public String pairs() {
    return prefix + "pairs";
  }

  /** Holds {@link SourceEvent}. */
  public String sources() {
    return prefix + "sources";
  }

  /** Holds {@link DeadLetter}. */
  public String deadLetters() {
    return prefix + "dead-letters";
  }

  /** Every topic that holds Avro events. */
  public List<String> all() {
    return List.of(
        chunks(), questions(), answers(), comments(), users(), pairs(), sources(), deadLetters());
  }

  /** The processor's consumer group, which is also its Kafka Streams application id. */
  public String processorGroup() {
    return prefix + "processor";
  }

  public String indexerGroup() {
    return prefix + "indexer";
  }

  /** Internal to the processor: parsed rows on their way to be compared with what is known. */
  public String ledger() {
    return processorGroup() + "-ledger-repartition";
  }

  /** Internal to the processor: changes on their way to their question's partition. */
  public String threads() {
    return processorGroup() + "-threads-repartition";
  }

  /** Internal to the processor: messages from a later step to an earlier one. */
  public String feedback() {
    return processorGroup() + "-feedback";
  }
}

package dev.qastream.support.kafka;

import static dev.qastream.support.kafka.KafkaFailures.await;
import static dev.qastream.support.settings.ServiceSettings.CHUNK_RETENTION;
import static dev.qastream.support.settings.ServiceSettings.PARTITIONS;
import static dev.qastream.support.settings.ServiceSettings.REPLICATION_FACTOR;

import dev.qastream.schemas.Topics;
import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import dev.qastream.support.settings.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Creates the topics that are missing and checks the others. Safe to run in many processes. */
public final class TopicSetup {
  private static final int DEFAULT_MAX_COPIES = 3;
  private static final Duration VISIBLE_WITHIN = Duration.ofSeconds(60);
  private static final Duration POLL = Duration.ofMillis(25);

  private final Admin admin;
  private final Settings settings;
  private final List<TopicSpec> specs;

  public TopicSetup(Admin admin, Topics topics, Settings settings) {
    this.admin = admin;
    this.settings = settings;
    this.specs = TopicSpec.all(topics, settings.get(CHUNK_RETENTION));
  }

  /**
   * Returns once every topic exists.
   *
   * @throws UserError when a topic is unfit or access is refused
   * @throws KafkaException during an outage
   */
  public TopicLayout ensure() {
    try {
      Map<String, TopicDescription> existing = describe();
      TopicLayout layout = layout(existing);
      check(existing, layout);
      if (existing.size() < specs.size()) {
        create(specs.stream().filter(spec -> !existing.containsKey(spec.name())).toList(), layout);
        check(awaitAll(), layout);
      }
      return layout;
    } catch (InvalidReplicationFactorException
        | InvalidTopicException
        | PolicyViolationException e) {
      throw UserError.failed("Kafka refused to create the topics: " + Causes.describe(e), e);
    } catch (KafkaException e) {
      Optional<UserError> permanent = KafkaFailures.permanent(e);
      throw permanent.isPresent() ? permanent.get() : e;
    }
  }

  /** What the user did not set follows the topics that are there. */
  private TopicLayout layout(Map<String, TopicDescription> existing) {
    Optional<TopicDescription> model =
        specs.stream()
            .filter(spec -> spec.partitioned() && existing.containsKey(spec.name()))
            .findFirst()
            .map(spec -> existing.get(spec.name()));
    int partitions =
        model
            .filter(topic -> !settings.isGiven(PARTITIONS))
            .map(topic -> topic.partitions().size())
            .orElse(settings.get(PARTITIONS));
    int copies =
        settings
            .get(REPLICATION_FACTOR)
            .or(() -> model.map(TopicSetup::copies))
            .orElseGet(
                () -> Math.min(DEFAULT_MAX_COPIES, await(admin.describeCluster().nodes()).size()));
    return new TopicLayout(partitions, copies);
  }

  private void check(Map<String, TopicDescription> existing, TopicLayout layout) {
    var configs =
        await(
            admin
                .describeConfigs(existing.keySet().stream().map(TopicSetup::resource).toList())
                .all());
    List<String> problems = new ArrayList<>();
    List<String> otherPartitions = new ArrayList<>();
    List<String> fewerCopies = new ArrayList<>();
    for (TopicSpec spec : specs) {
      TopicDescription topic = existing.get(spec.name());
      var config = configs.get(resource(spec.name()));
      if (topic == null || config == null) {
        continue;
      }
      problems.addAll(spec.mismatches(config));
      if (spec.partitioned() && topic.partitions().size() != layout.partitions()) {
        otherPartitions.add(spec.name() + " has " + topic.partitions().size());
      }
      if (copies(topic) < layout.replicationFactor()) {
        fewerCopies.add(spec.name() + " has " + copies(topic));
      }
    }
    if (settings.isGiven(PARTITIONS) && !otherPartitions.isEmpty()) {
      problems.add(
          "--partitions is %d, but %s; changing it would move keys between partitions, so leave the setting out or choose another --topic-prefix"
              .formatted(layout.partitions(), String.join(", ", otherPartitions)));
    }
    if (settings.isGiven(REPLICATION_FACTOR) && !fewerCopies.isEmpty()) {
      problems.add(
          "--replication-factor is %d, but %s; add replicas with kafka-reassign-partitions, or leave the setting out"
              .formatted(layout.replicationFactor(), String.join(", ", fewerCopies)));
    }
    if (!problems.isEmpty()) {
      throw UserError.failed(String.join("\n", problems));
    }
  }

  private void create(List<TopicSpec> missing, TopicLayout layout) {
    List<NewTopic> topics = missing.stream().map(spec -> spec.toNewTopic(layout)).toList();
    for (KafkaFuture<Void> creation : admin.createTopics(topics).values().values()) {
      try {
        await(creation);
      } catch (TopicExistsException e) {
        // Another process was quicker; what it made is checked next.
      }
    }
  }

  /** Brokers learn of a new topic a moment after the controller has confirmed it. */
  private Map<String, TopicDescription> awaitAll() {
    long start = System.nanoTime();
    Map<String, TopicDescription> existing = describe();
    while (existing.size() < specs.size()) {
      if (System.nanoTime() - start > VISIBLE_WITHIN.toNanos()) {
        throw new TimeoutException("The new topics did not appear on the brokers");
      }
      LockSupport.parkNanos(POLL.toNanos());
      existing = describe();
    }
    return existing;
  }

  private Map<String, TopicDescription> describe() {
    List<String> names = specs.stream().map(TopicSpec::name).toList();
    Map<String, TopicDescription> existing = new HashMap<>();
    for (var entry : admin.describeTopics(names).topicNameValues().entrySet()) {
      try {
        existing.put(entry.getKey(), await(entry.getValue()));
      } catch (UnknownTopicOrPartitionException e) {
        // Missing topics are left out of the result.
      }
    }
    return existing;
  }

  private static int copies(TopicDescription topic) {
    return topic.partitions().get(0).replicas().size();
  }

  private static ConfigResource resource(String topic) {
    return new ConfigResource(ConfigResource.Type.TOPIC, topic);
  }
}

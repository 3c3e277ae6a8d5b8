package dev.qastream.cli.up;

import dev.qastream.console.ConsoleService;
import dev.qastream.embedded.TimeSlices;
import dev.qastream.indexer.IndexerService;
import dev.qastream.processor.ProcessorService;
import dev.qastream.producer.ProducerService;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.Topics;
import dev.qastream.support.Background;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.kafka.KafkaFailures;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.errors.RetriableException;

/** Starts the parts of a plan, each as soon as what it needs is there. */
final class Launch {
  /** How long a step may take before the user is told what it is. */
  private static final Duration OWN_START = Duration.ofSeconds(30);

  private static final Duration OTHERS = Duration.ofSeconds(5);

  /** Long enough for a second {@code up} that was started beside this one to claim its servers. */
  private static final Duration UNKNOWN_SERVER_LIMIT = Duration.ofSeconds(30);

  /** So that a small input is there for the first search; a large one goes on loading. */
  private static final Duration FIRST_LOAD = Duration.ofSeconds(4);

  private final Plan plan;
  private final ServiceContext context;
  private final Servers servers;
  private final Startup startup;

  Launch(Plan plan, ServiceContext context, Servers servers, Startup startup) {
    this.plan = plan;
    this.context = context;
    this.servers = servers;
    this.startup = startup;
  }

  /**
   * Returns once every part is ready. The services go to the context, which closes them.
   *
   * @param notes hears of each file that is loaded or refused
   */
  void run(Runnable beforeFatalExit, Consumer<String> notes) {
    if (plan.runs(Part.OPENSEARCH)) {
      TimeSlices.lengthen(context.home().root());
    }
    CompletableFuture<?> openSearch = servers.startOpenSearch();
    startup.await("the embedded broker", OWN_START, servers.startKafka(beforeFatalExit));
    plan.borrowed().forEach(this::awaitAddress);
    prepareKafkaAndRegistry();
    if (plan.runs(Part.PROCESSOR)) {
      context.services().add(Part.PROCESSOR.toString(), ProcessorService.start(context));
    }
    Optional<ProducerService> producer =
        Optional.of(plan.paths())
            .filter(paths -> !paths.isEmpty())
            .map(paths -> ProducerService.start(context, paths, notes))
            .map(service -> context.services().add("producer", service));
    startup.await("the embedded OpenSearch node", OWN_START, openSearch);
    if (plan.runs(Part.INDEXER)) {
      context.services().add(Part.INDEXER.toString(), IndexerService.start(context));
    }
    if (plan.runs(Part.CONSOLE)) {
      context.services().add(Part.CONSOLE.toString(), ConsoleService.start(context));
    }
    startup.until(OWN_START.dividedBy(2), this::unreadyService);
    if (producer.isPresent() && plan.runs(Part.PROCESSOR) && plan.runs(Part.INDEXER)) {
      try (FirstLoad load = new FirstLoad(context, producer.get().firstPass())) {
        startup.pause(FIRST_LOAD, load.ended());
      }
    }
    startup.finish();
  }

  private void prepareKafkaAndRegistry() {
    if (plan.runs(Part.REGISTRY) || plan.runsStage()) {
      startup.retry(kafka(), patience(Part.KAFKA), this::reachKafka);
    } else if (plan.runs(Part.CONSOLE)) {
      startup.await(kafka(), OWN_START, Background.run("startup", this::tryKafka));
    }
    CompletableFuture<?> registry = servers.startRegistry();
    if (plan.runsStage()) {
      startup.retry(kafka(), patience(Part.KAFKA), context::ensureTopics);
    }
    startup.await("the embedded registry", OWN_START, registry);
    if (plan.runsStage()) {
      String what = "the schema registry at " + context.registryTarget();
      startup.retry(what, patience(Part.REGISTRY), this::reachRegistry);
    }
  }

  private void awaitAddress(Part server) {
    String name = server.toString();
    long began = System.nanoTime();
    startup.until(
        Duration.ofSeconds(2),
        () -> {
          if (context.home().endpoints().of(name).isPresent()) {
            return Optional.empty();
          } else if (System.nanoTime() - began > UNKNOWN_SERVER_LIMIT.toNanos()) {
            throw context.home().notRunning(name);
          }
          return Optional.of(
              "another 'qastream up' to run " + name + " in " + context.home().root());
        });
  }

  private Duration patience(Part server) {
    return plan.runs(server) ? OWN_START : OTHERS;
  }

  private String kafka() {
    return "Kafka at " + context.kafka().bootstrapServers();
  }

  private void reachKafka() {
    KafkaFailures.await(context.admin().describeCluster().clusterId());
  }

  /** Throws for wrong credentials only: the console starts during an outage, to report it. */
  private void tryKafka() {
    var options = new DescribeClusterOptions().timeoutMs((int) OTHERS.toMillis());
    try {
      KafkaFailures.await(context.admin().describeCluster(options).clusterId());
    } catch (RetriableException outage) {
      // The status shows it.
    }
  }

  /** Every stage writes dead letters, so each has the right to this call. */
  private void reachRegistry() {
    String subject = Topics.subject(context.topics().deadLetters());
    context.registry().register(subject, DeadLetter.getClassSchema());
  }

  private Optional<String> unreadyService() {
    return context.services().health().entrySet().stream()
        .filter(service -> !service.getKey().equals(Startup.NAME) && !service.getValue().ready())
        .map(service -> "the " + service.getKey() + ": " + service.getValue().reason())
        .findFirst();
  }
}

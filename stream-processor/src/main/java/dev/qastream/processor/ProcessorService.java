package dev.qastream.processor;

import dev.qastream.processor.enrich.Enricher;
import dev.qastream.processor.store.NativeRocks;
import dev.qastream.processor.topology.EventSerdes;
import dev.qastream.processor.topology.ProcessorTopology;
import dev.qastream.processor.topology.RocksBudget;
import dev.qastream.processor.topology.Wiring;
import dev.qastream.schemas.RegistryRefusedException;
import dev.qastream.schemas.RegistryUnavailableException;
import dev.qastream.support.Causes;
import dev.qastream.support.Health;
import dev.qastream.support.Service;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.home.Instance;
import dev.qastream.support.kafka.KafkaFailures;
import dev.qastream.support.kafka.TopicLayout;
import dev.qastream.support.settings.Settings;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running Kafka Streams application. */
public final class ProcessorService implements Service {
  private static final Logger LOG = LoggerFactory.getLogger(ProcessorService.class);
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(15);
  private static final Duration RETRY_PAUSE = Duration.ofSeconds(1);

  private final Instance instance;
  private final PatientRegistry registry;
  private final RocksBudget budget;
  private final KafkaStreams streams;
  private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
  private final CountDownLatch closing = new CountDownLatch(1);
  private volatile @Nullable String lastFault;

  /** Creates the topics that are missing, and returns before the first task runs. */
  public static ProcessorService start(ServiceContext context) {
    TopicLayout layout = context.ensureTopics();
    Instance instance = context.claimInstance("processor");
    try {
      return new ProcessorService(context, layout, instance);
    } catch (RuntimeException e) {
      instance.close();
      throw e;
    }
  }

  private ProcessorService(ServiceContext context, TopicLayout layout, Instance instance) {
    this.instance = instance;
    Settings settings = context.settings();
    registry = new PatientRegistry(context.registry());
    NativeRocks.load(instance.directory());
    budget = new RocksBudget(settings.get(ProcessorSettings.STATE_MEMORY));
    var serdes = new EventSerdes(context.topics(), registry);
    var wiring =
        new Wiring(
            serdes,
            layout.partitions(),
            new Enricher(settings.get(EnrichSettings.MASK_SECRETS)),
            settings.get(ProcessorSettings.PAIRS),
            context.clock());
    Properties properties = StreamsProperties.of(context, layout, instance);
    properties.putAll(budget.properties());
    var clients = new StreamsClients(context.clock());
    streams = new KafkaStreams(ProcessorTopology.build(wiring), properties, clients);
    streams.setUncaughtExceptionHandler(this::onFault);
    streams.setStateListener((now, before) -> onState(now));
    streams.start();
    var registration = new Thread(() -> register(serdes), "processor-schemas");
    registration.setDaemon(true);
    registration.start();
  }

  private void register(EventSerdes serdes) {
    try {
      serdes.register();
    } catch (RegistryRefusedException e) {
      failure.complete(refusal(e));
    } catch (RegistryUnavailableException e) {
      LOG.debug("Closed while waiting for the schema registry", e);
    }
  }

  /** The one place that decides between trying again and stopping. */
  private StreamThreadExceptionResponse onFault(Throwable fault) {
    Optional<Throwable> permanent =
        KafkaFailures.permanent(fault)
            .<Throwable>map(error -> error)
            .or(() -> Causes.find(fault, RegistryRefusedException.class).map(this::refusal))
            .or(() -> Causes.find(fault, FencedInstanceIdException.class).map(this::fenced))
            .or(() -> Causes.find(fault, Error.class));
    if (permanent.isPresent()) {
      failure.complete(permanent.get());
      return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }
    lastFault = Causes.describe(fault);
    LOG.warn("A processor thread failed and is replaced; its work is done again", fault);
    try {
      return closing.await(RETRY_PAUSE.toMillis(), TimeUnit.MILLISECONDS)
          ? StreamThreadExceptionResponse.SHUTDOWN_CLIENT
          : StreamThreadExceptionResponse.REPLACE_THREAD;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }
  }

  private UserError refusal(RegistryRefusedException cause) {
    return UserError.failed(String.valueOf(cause.getMessage()), cause);
  }

  private UserError fenced(FencedInstanceIdException cause) {
    return UserError.failed(
        "another processor runs as " + instance.id() + "; give each its own --instance-id", cause);
  }

  private void onState(KafkaStreams.State state) {
    if (state == KafkaStreams.State.RUNNING) {
      lastFault = null;
    } else if (state == KafkaStreams.State.ERROR) {
      failure.complete(UserError.failed("the processor stopped: " + lastFault));
    }
  }

  @Override
  public Health health() {
    Optional<String> outage = registry.outage();
    KafkaStreams.State state = streams.state();
    String fault = lastFault;
    if (outage.isPresent()) {
      return Health.notReady(outage.get());
    } else if (fault != null) {
      return Health.notReady("starting again after a fault: " + fault);
    } else if (state == KafkaStreams.State.RUNNING) {
      return Health.ok();
    }
    return Health.notReady(
        state.isRunningOrRebalancing() ? "joining its group or restoring state" : "not running");
  }

  @Override
  public CompletableFuture<Throwable> failure() {
    return failure;
  }

  @Override
  public void close() {
    closing.countDown();
    registry.close();
    boolean closed =
        streams.close(
            CloseOptions.timeout(CLOSE_TIMEOUT)
                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
    // Stores that are still open would read freed memory.
    if (closed) {
      budget.close();
    }
    instance.close();
  }
}

package dev.qastream.support;

import dev.qastream.schemas.EventSerde;
import dev.qastream.schemas.HttpSchemaRegistry;
import dev.qastream.schemas.SchemaRegistry;
import dev.qastream.schemas.Topics;
import dev.qastream.support.home.Endpoints;
import dev.qastream.support.home.Home;
import dev.qastream.support.home.Instance;
import dev.qastream.support.http.HttpTarget;
import dev.qastream.support.kafka.KafkaProperties;
import dev.qastream.support.kafka.TopicLayout;
import dev.qastream.support.kafka.TopicSetup;
import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.ClusterSettings.HttpLogin;
import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.ServiceSettings;
import dev.qastream.support.settings.Settings;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.jspecify.annotations.Nullable;

/**
 * What the services and commands of one process share. A server's address comes from its setting,
 * else from the home's {@code endpoints.json}; nothing is looked up or contacted until it is asked
 * for. Thread-safe.
 */
public final class ServiceContext implements AutoCloseable {
  private final Settings settings;
  private final Clock clock;
  private final Home home;
  private final Topics topics;
  private final ServiceGroup services = new ServiceGroup();
  private final List<Runnable> scrapeHooks = new CopyOnWriteArrayList<>();
  private @Nullable PrometheusMeterRegistry meters;
  private @Nullable ProcessMetrics processMetrics;
  private @Nullable SchemaRegistry registry;
  private @Nullable Admin admin;
  private volatile @Nullable TopicLayout layout;

  public ServiceContext(Settings settings, Clock clock) {
    this.settings = settings;
    this.clock = clock;
    this.home = Home.at(settings.get(GeneralSettings.HOME));
    this.topics = new Topics(settings.get(ClusterSettings.TOPIC_PREFIX));
  }

  public Settings settings() {
    return settings;
  }

  public Clock clock() {
    return clock;
  }

  public Home home() {
    return home;
  }

  public Topics topics() {
    return topics;
  }

  /** The services that run in this process; whoever starts one adds it here. */
  public ServiceGroup services() {
    return services;
  }

  public synchronized PrometheusMeterRegistry meters() {
    if (meters == null) {
      meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    }
    return meters;
  }

  /** The meters in Prometheus's text format; from the first call on, the JVM's are among them. */
  public Supplier<String> metricsPage() {
    PrometheusMeterRegistry all = meters();
    synchronized (this) {
      if (processMetrics == null) {
        processMetrics = new ProcessMetrics(all, services);
      }
    }
    return () -> {
      scrapeHooks.forEach(Runnable::run);
      return all.scrape();
    };
  }

  /** Runs on the request's thread before each {@link #metricsPage}, to bring gauges up to date. */
  public void beforeScrape(Runnable hook) {
    scrapeHooks.add(hook);
  }

  /** An identity that no other live instance of this service has; close it with the service. */
  public Instance claimInstance(String service) {
    return home.claimInstance(service, settings.get(ServiceSettings.INSTANCE_ID));
  }

  public KafkaProperties kafka() {
    String servers = settings.get(ClusterSettings.KAFKA).orElseGet(() -> recorded(Endpoints.KAFKA));
    return new KafkaProperties(servers, settings);
  }

  /** One client for the whole process, which callers must not close. Calls give up after 30 s. */
  public synchronized Admin admin() {
    if (admin == null) {
      admin =
          Admin.create(
              kafka()
                  .admin(
                      Map.of(
                          AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 20_000,
                          AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 30_000)));
    }
    return admin;
  }

  /** Runs {@link TopicSetup#ensure} unless it has succeeded here before. */
  public TopicLayout ensureTopics() {
    TopicLayout known = layout;
    if (known == null) {
      known = new TopicSetup(admin(), topics, settings).ensure();
      layout = known;
    }
    return known;
  }

  public synchronized SchemaRegistry registry() {
    if (registry == null) {
      HttpTarget target = registryTarget();
      registry = new HttpSchemaRegistry(target.url(), target.userInfo(), target.sslContext());
    }
    return registry;
  }

  public <T extends SpecificRecordBase> EventSerde<T> serde(Class<T> type) {
    return new EventSerde<>(registry(), type);
  }

  public HttpTarget registryTarget() {
    return target(ClusterSettings.REGISTRY, Endpoints.REGISTRY);
  }

  public HttpTarget openSearch() {
    return target(ClusterSettings.OPENSEARCH, Endpoints.OPENSEARCH);
  }

  private HttpTarget target(HttpLogin login, String part) {
    URI url = settings.get(login.url()).orElseGet(() -> URI.create(recorded(part)));
    return HttpTarget.of(url, login, settings);
  }

  private String recorded(String part) {
    return home.endpoints().of(part).orElseThrow(() -> home.notRunning(part));
  }

  /** Closes the services, then the shared clients. */
  @Override
  public void close() {
    services.close();
    synchronized (this) {
      if (admin != null) {
        admin.close(Duration.ZERO);
      }
      if (processMetrics != null) {
        processMetrics.close();
      }
      if (meters != null) {
        meters.close();
      }
    }
  }
}

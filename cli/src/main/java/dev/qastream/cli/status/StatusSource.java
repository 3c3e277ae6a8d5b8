package dev.qastream.cli.status;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.console.ConsoleSettings;
import dev.qastream.console.lag.LagMonitor;
import dev.qastream.console.lag.StageState;
import dev.qastream.console.lag.StageStatus;
import dev.qastream.console.lag.Status;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.home.Endpoints;
import dev.qastream.support.settings.ClusterSettings;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks the home's console, which has watched for longer and so knows the rates. Without one that
 * answers, it measures by itself.
 */
public final class StatusSource implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StatusSource.class);
  private static final Duration CONSOLE_TIMEOUT = Duration.ofSeconds(12);

  /** Enough for the monitor to call a stage that does not move stalled. */
  private static final int LOOKS_TO_DECIDE = 20;

  private final ServiceContext context;
  private final ObjectMapper json =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  private @Nullable LagMonitor monitor;

  /** Throws if nothing has ever run in the home and no setting names a broker. */
  public StatusSource(ServiceContext context) {
    this.context = context;
    if (!context.settings().isGiven(ClusterSettings.KAFKA)
        && context.home().endpoints().addresses().isEmpty()) {
      throw context.home().notRunning(Endpoints.KAFKA);
    }
  }

  public Status get() {
    if (monitor == null) {
      Optional<Status> told = console().flatMap(this::ask);
      if (told.isPresent()) {
        return told.get();
      }
      monitor = LagMonitor.start(context);
    }
    return monitor.status();
  }

  /** Like {@link #get}, but watches a backlog until it has moved or counts as stalled. */
  public Status getDecided() throws InterruptedException {
    Status status = get();
    for (int look = 0; look < LOOKS_TO_DECIDE && isUndecided(status); look++) {
      Thread.sleep(1000);
      status = get();
    }
    return status;
  }

  private static boolean isUndecided(Status status) {
    return status.healthy() && status.stages().stream().anyMatch(StatusSource::standsStill);
  }

  private static boolean standsStill(StageStatus stage) {
    return !stage.outside()
        && stage.state() == StageState.CATCHING_UP
        && Objects.requireNonNullElse(stage.recordsPerSecond(), 0.0) == 0;
  }

  /** Settings that name a deployment may mean another than the console's. */
  private Optional<String> console() {
    boolean named =
        Stream.of(ClusterSettings.KAFKA, ClusterSettings.TOPIC_PREFIX)
            .anyMatch(context.settings()::isGiven);
    return named || context.home().isStopped(Endpoints.CONSOLE)
        ? Optional.empty()
        : context.home().endpoints().of(Endpoints.CONSOLE);
  }

  private Optional<Status> ask(String console) {
    try {
      var http = (HttpURLConnection) URI.create(console + "/api/status").toURL().openConnection();
      http.setConnectTimeout((int) CONSOLE_TIMEOUT.toMillis());
      http.setReadTimeout((int) CONSOLE_TIMEOUT.toMillis());
      http.setInstanceFollowRedirects(false);
      context
          .settings()
          .get(ConsoleSettings.TOKEN)
          .ifPresent(token -> http.setRequestProperty("Authorization", "Bearer " + token));
      try (InputStream in = http.getInputStream()) {
        return Optional.of(json.readValue(in, Status.class));
      }
    } catch (IOException e) {
      LOG.debug("The console at {} gave no status", console, e);
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    if (monitor != null) {
      monitor.close();
    }
  }
}

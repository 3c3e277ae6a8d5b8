package dev.qastream.system.harness;

import dev.qastream.embedded.testing.TestServers;
import dev.qastream.support.Background;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.home.Endpoints;
import dev.qastream.support.home.Home;
import dev.qastream.support.settings.SettingGroup;
import dev.qastream.support.settings.SettingsReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * One installation under test: a home, and the distribution's commands as real processes. An
 * argument may be anything with a {@code toString}, such as a path. Closing it kills whatever it or
 * a copy of it has started.
 */
public final class Qastream implements AutoCloseable {
  private static final String HOME = "QASTREAM_HOME";

  /** Tests are over before the optimising compiler would pay for its share of two cores. */
  private static final String SHORT_RUN = "-XX:TieredStopAtLevel=1";

  private final Path folder;
  private final Path launcher;
  private final Map<String, String> environment;
  private final List<Running> started;

  private Qastream(
      Path folder, Path launcher, Map<String, String> environment, List<Running> started) {
    this.folder = folder;
    this.launcher = launcher;
    this.environment = Map.copyOf(environment);
    this.started = started;
  }

  /** Embeds its own servers. Commands run in the folder, and the home is {@code home} in it. */
  public static Qastream in(Path folder) {
    return new Qastream(folder, Project.launcher(), Map.of(), new CopyOnWriteArrayList<>())
        .with("JAVA_HOME", System.getProperty("java.home"))
        .with("JAVA_OPTS", SHORT_RUN)
        .with(HOME, folder.resolve("home"));
  }

  /** Uses the servers that all tests share, under a fresh prefix. Tests must not disturb them. */
  public static Qastream onSharedServers(Path folder) {
    return on(SharedServers.get(), folder);
  }

  public static Qastream on(TestServers servers, Path folder) {
    CompletableFuture<URI> openSearch = Background.supply("start-opensearch", servers::openSearch);
    return in(folder)
        .with("QASTREAM_KAFKA", servers.kafka())
        .with("QASTREAM_REGISTRY", servers.registry())
        .with("QASTREAM_OPENSEARCH", openSearch.join())
        .with("QASTREAM_PARTITIONS", 2)
        .with("QASTREAM_TOPIC_PREFIX", "s" + UUID.randomUUID().toString().substring(0, 8) + ".");
  }

  /** A copy whose commands also get this variable; an empty value unsets it. */
  public Qastream with(String variable, Object value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value.toString());
    changed.values().removeIf(String::isEmpty);
    return new Qastream(folder, launcher, changed, started);
  }

  /** A copy that runs another {@code qastream} script. */
  public Qastream withLauncher(Path script) {
    return new Qastream(folder, script, environment, started);
  }

  public Path home() {
    return Path.of(environment.get(HOME));
  }

  /** Runs a command to its end, with nothing on its stdin. */
  public Result run(Object... arguments) {
    return finish(start(arguments));
  }

  /** Runs a shell line to its end; in it, {@code qastream} is on the path. */
  public Result shell(String line) {
    ProcessBuilder builder = builder(List.of("bash", "-o", "pipefail", "-c", line));
    builder.environment().merge("PATH", "", (path, none) -> launcher.getParent() + ":" + path);
    return finish(start(builder));
  }

  public Running start(Object... arguments) {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    return start(builder(command));
  }

  /** Starts another program, which is killed with the rest. */
  public Running start(ProcessBuilder program) {
    Running process = Running.start(program, folder.resolve(".output"));
    started.add(process);
    return process;
  }

  /** {@code up --free-ports} with these arguments, once it is ready. A restart keeps its ports. */
  public Running up(Object... arguments) {
    return startUp(arguments).awaitReady();
  }

  /** Like {@link #up} without the wait, for starting several side by side. */
  public Running startUp(Object... arguments) {
    List<Object> all = new ArrayList<>(List.of("up", "--free-ports"));
    all.addAll(List.of(arguments));
    return start(all.toArray());
  }

  /** An entry of {@code endpoints.json}: kafka, registry, opensearch or console. */
  public String endpoint(String part) {
    return Home.at(home()).endpoints().of(part).orElseThrow();
  }

  public URI console() {
    return URI.create(endpoint(Endpoints.CONSOLE));
  }

  /** What the commands see, for reading topics and indexes in this JVM. The caller closes it. */
  public ServiceContext newContext() {
    SettingsReader reader = new SettingsReader(SettingGroup.installed());
    return new ServiceContext(reader.environment(environment).read(), Clock.systemUTC());
  }

  private ProcessBuilder builder(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Map<String, String> variables = builder.environment();
    variables.keySet().removeIf(name -> name.matches("QASTREAM_.*|.*JAVA_.*OPT(ION)?S"));
    variables.putAll(environment);
    return builder;
  }

  private static Result finish(Running process) {
    try {
      process.stdin().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return process.awaitExit();
  }

  @Override
  public void close() {
    started.stream().filter(Running::isAlive).forEach(Running::kill);
  }
}

package dev.qastream.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.embedded.Loopback;
import dev.qastream.system.harness.ComposeService;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Programs;
import dev.qastream.system.harness.Project;
import dev.qastream.system.harness.Qastream;
import dev.qastream.system.harness.Running;
import dev.qastream.system.harness.SharedServers;
import dev.qastream.system.harness.SmallSite;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be checked of {@code docker-compose.yml} and the Dockerfile with no Docker engine. */
class ComposeTest {
  private static final List<String> OURS = List.of("producer", "processor", "indexer", "console");
  private static final Pattern IMAGE_SETTING = Pattern.compile("(QASTREAM_\\w+)=(\\S+)");

  @TempDir Path folder;

  @Test
  void imagesArePinnedPortsAreOnLoopbackAndEachServiceHasAHealthCheck() {
    assertThat(ComposeService.all())
        .containsKeys(OURS.toArray(String[]::new))
        .allSatisfy(
            (name, service) -> {
              assertThat(OURS.contains(name) || service.image().matches(".+:v?\\d+\\.\\d+\\.\\d+"))
                  .isTrue();
              assertThat(service.ports()).allMatch(port -> port.startsWith("127.0.0.1:"));
              assertThat(service.healthcheck().command()).isNotEmpty();
            });
  }

  @Test
  void everyMountedFolderIsInTheCheckout() {
    assertThat(ComposeService.all().values().stream().flatMap(s -> s.volumes().stream()))
        .map(volume -> volume.replaceFirst("^\\$\\{\\w+:-([^}]*)}", "$1").split(":")[0])
        .filteredOn(source -> source.startsWith("./"))
        .isNotEmpty()
        .allSatisfy(source -> assertThat(Project.file(source)).isNotEmptyDirectory());
  }

  @Test
  @Tag("interop")
  void composeAcceptsTheFile() {
    try (Qastream tools = Qastream.in(folder)) {
      var config =
          new ProcessBuilder(
              Programs.require("docker-compose").toString(), "--profile", "monitoring", "config");

      String resolved =
          tools.start(config.directory(Project.root().toFile())).awaitExit().succeeded().out();

      assertThat(resolved).contains("grafana:", Project.file("inbox") + ":/inbox:ro");
    }
  }

  /** Only what a container has to itself is replaced: host names, ports and mounted folders. */
  @Test
  @Tag("interop")
  void theServicesRunWithTheirCommandsEnvironmentAndHealthChecks() throws IOException {
    Path inbox = Files.createDirectories(folder.resolve("inbox"));
    String kafka = Broker.freeAddress();
    int console = Loopback.freePort();
    Map<String, String> local = new HashMap<>();
    local.put("kafka:19092", kafka);
    local.put("0.0.0.0:19092", kafka);
    local.put(":9092", ":" + Loopback.freePort());
    local.put(":19093", ":" + Loopback.freePort());
    local.put("http://registry:8081", SharedServers.get().registry().toString());
    local.put("http://opensearch:9200", SharedServers.get().openSearch().toString());
    local.put("0.0.0.0", Loopback.HOST);
    local.put("8080", Integer.toString(console));
    local.put("/inbox", inbox.toString());
    local.put("/var/lib/qastream", folder.resolve("home").toString());
    String prefix = "c" + UUID.randomUUID().toString().substring(0, 8) + ".";
    try (Qastream host = Qastream.in(folder).with("QASTREAM_TOPIC_PREFIX", prefix)) {
      Broker.start(host, folder.resolve("broker"), brokerConfig(local)).awaitStarted();
      Map<Running, ProcessBuilder> healthChecks = new LinkedHashMap<>();
      for (String name : OURS) {
        local.put("9464", Integer.toString(Loopback.freePort()));
        ComposeService service = ComposeService.named(name);
        healthChecks.put(
            container(host, service, local).start(translate(service.command(), local).toArray()),
            new ProcessBuilder(translate(service.healthcheck().command(), local)));
      }
      healthChecks.forEach(
          (service, check) ->
              service.awaitWhileAlive(
                  "health", () -> host.start(check).awaitExit().exitCode() == 0));

      SmallSite site = new SmallSite("compose.example", 20);
      Files.move(site.writeTo(folder), inbox.resolve(site.host()));

      URI url = URI.create("http://" + Loopback.HOST + ":" + console);
      for (Running service : healthChecks.keySet()) {
        service.awaitWhileAlive(
            "a hit",
            () ->
                Http.get(url, "/api/search?q=" + site.query())
                    .body()
                    .contains(site.host() + "/40"));
      }
      for (Running service : healthChecks.keySet()) {
        assertThat(service.stop().succeeded().err()).doesNotContain("\"level\":\"ERROR\"");
      }
    }
  }

  private static Qastream container(
      Qastream host, ComposeService service, Map<String, String> local) throws IOException {
    Map<String, String> environment = new HashMap<>();
    IMAGE_SETTING
        .matcher(Files.readString(Project.file("Dockerfile")))
        .results()
        .forEach(found -> environment.put(found.group(1), found.group(2)));
    environment.putAll(service.environment());
    Qastream container = host;
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      container = container.with(variable.getKey(), translate(variable.getValue(), local));
    }
    return container;
  }

  /** The image's rule: KAFKA_LOG_DIRS is the property log.dirs. */
  private static Map<String, String> brokerConfig(Map<String, String> local) {
    return ComposeService.named("kafka").environment().entrySet().stream()
        .collect(
            Collectors.toMap(
                variable ->
                    variable
                        .getKey()
                        .substring("KAFKA_".length())
                        .toLowerCase(Locale.ROOT)
                        .replace('_', '.'),
                variable -> translate(variable.getValue(), local)));
  }

  private static List<String> translate(List<String> words, Map<String, String> local) {
    return words.stream().map(word -> translate(word, local)).toList();
  }

  /** In one pass, the longest match first, so that no replacement is replaced again. */
  private static String translate(String text, Map<String, String> local) {
    String any =
        local.keySet().stream()
            .sorted((a, b) -> b.length() - a.length())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    return Pattern.compile(any)
        .matcher(text)
        .replaceAll((MatchResult found) -> Matcher.quoteReplacement(local.get(found.group())));
  }
}

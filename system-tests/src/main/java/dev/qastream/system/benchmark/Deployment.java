package dev.qastream.system.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.home.Home;
import dev.qastream.support.settings.ClusterSettings;
import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.common.utils.Utils;

/** One {@code up} on a fresh home that watches an inbox, and the commands run against it. */
final class Deployment implements AutoCloseable {
  private final Path folder;
  private final Process up;
  private final double secondsToReady;

  /** Works in a new folder below {@code parent}, and deletes that when it is closed. */
  Deployment(Path parent, List<String> upOptions) throws IOException {
    folder = Files.createTempDirectory(parent, "qastream-benchmark-");
    Files.createDirectory(inbox());
    List<Object> arguments = new ArrayList<>(List.of("up", "--free-ports", inbox()));
    arguments.addAll(upOptions);
    long start = System.nanoTime();
    up = start(arguments.toArray());
    String line = up.inputReader(UTF_8).readLine();
    secondsToReady = secondsSince(start);
    if (line == null || !line.startsWith("ready")) {
      up.destroy();
      throw new IOException("up did not start: " + Files.readString(errors()));
    }
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  Path folder() {
    return folder;
  }

  Path home() {
    return folder.resolve("home");
  }

  Path inbox() {
    return folder.resolve("inbox");
  }

  Process up() {
    return up;
  }

  double secondsToReady() {
    return secondsToReady;
  }

  Process start(Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("qastream.launcher")));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    var builder = new ProcessBuilder(command);
    builder.environment().put("QASTREAM_HOME", home().toString());
    return builder.redirectError(ProcessBuilder.Redirect.appendTo(errors().toFile())).start();
  }

  /** Starts a load that ends when the file is searchable, and prints its receipts. */
  Process ingest(Path file, String site) throws IOException {
    return start("ingest", "--wait", "--json", "--site", site, file);
  }

  /** The receipt of the posts of a load that has ended. */
  JsonNode receipt(Process ingest) throws IOException {
    for (String line : ingest.inputReader(UTF_8).lines().toList()) {
      JsonNode receipt = new ObjectMapper().readTree(line);
      if (receipt.path("table").asText().equals("posts") && ingest.exitValue() == 0) {
        return receipt;
      }
    }
    throw new IOException("the load failed: " + Files.readString(errors()));
  }

  ServiceContext context(String prefix) {
    return new ServiceContext(
        Settings.defaults()
            .with(GeneralSettings.HOME, home())
            .with(ClusterSettings.TOPIC_PREFIX, prefix),
        Clock.systemUTC());
  }

  URI address(String part) {
    return URI.create(Home.at(home()).endpoints().of(part).orElseThrow());
  }

  private Path errors() {
    return folder.resolve("stderr.txt");
  }

  @Override
  public void close() throws IOException {
    up.destroy();
    up.onExit().join();
    Utils.delete(folder.toFile());
  }
}

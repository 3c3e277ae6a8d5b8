package dev.qastream.support.home;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** The folder of one installation. Any number of processes may use it at the same time. */
public final class Home {
  /** Goes up when an older release could no longer use what is stored here. */
  static final int FORMAT = 1;

  private static final String STAMP = "home.json";
  private static final String ENDPOINTS = "endpoints.json";

  /** Longer than {@link #isClaimed} holds a lock to look at it. */
  private static final Duration PROBE_TIME = Duration.ofMillis(300);

  private final ObjectMapper json = new ObjectMapper();
  private final Path root;

  private Home(Path root) {
    this.root = root;
  }

  /** Writes nothing, and refuses a home of a newer release. */
  public static Home at(Path root) {
    Home home = new Home(root.toAbsolutePath().normalize());
    int format = home.read(STAMP).path("format").asInt(FORMAT);
    if (format > FORMAT) {
      throw UserError.failed(
          "the home %s has format %d, from a newer qastream; this one reads format %d. Upgrade, or choose another --home"
              .formatted(home.root, format, FORMAT));
    }
    return home;
  }

  public Path root() {
    return root;
  }

  public Path logs() {
    return root.resolve("logs");
  }

  /** Where an embedded server keeps its data. */
  public Path data(String server) {
    return root.resolve("data").resolve(server);
  }

  /** A random name for this home. The first call ever creates and stamps the folder. */
  public String id() {
    if (!read(STAMP).hasNonNull("id")) {
      exclusively(
          () -> {
            if (!read(STAMP).hasNonNull("id")) {
              String id = UUID.randomUUID().toString().substring(0, 13).replace("-", "");
              write(STAMP, Map.of("format", FORMAT, "id", id));
            }
          });
    }
    return read(STAMP).path("id").asText();
  }

  public Endpoints endpoints() {
    Map<String, String> addresses = new TreeMap<>();
    for (Map.Entry<String, JsonNode> entry : read(ENDPOINTS).properties()) {
      if (entry.getValue().isTextual()) {
        addresses.put(entry.getKey(), entry.getValue().asText());
      }
    }
    return new Endpoints(addresses);
  }

  /** Adds addresses to {@code endpoints.json}, keeping those that other processes wrote. */
  public void publish(Map<String, String> addresses) {
    exclusively(() -> write(ENDPOINTS, endpoints().with(addresses).addresses()));
  }

  /** Takes the sole right to run a part here; empty when another process has it. */
  public Optional<Claim> claim(String part) {
    return lock(part, PROBE_TIME);
  }

  /** Whether a live process holds the claim on this part. */
  public boolean isClaimed(String part) {
    if (!wasClaimed(part)) {
      return false;
    }
    Optional<Claim> probe = lock(part, Duration.ZERO);
    probe.ifPresent(Claim::close);
    return probe.isEmpty();
  }

  /**
   * Whether the recorded address of this server is that of an embedded one that has ended. Its port
   * may belong to another home's server by now.
   */
  public boolean isStopped(String server) {
    return wasClaimed(server) && !isClaimed(server);
  }

  /** Records the address of a server that runs elsewhere, unless this home runs its own. */
  public void publishOutside(String server, String address) {
    if (isClaimed(server)) {
      return;
    }
    try {
      Files.deleteIfExists(root.resolve("locks").resolve(server));
    } catch (IOException e) {
      throw unusable(e);
    }
    publish(Map.of(server, address));
  }

  public UserError notRunning(String server) {
    return UserError.failed(
        "%s is not running in %s; start it with 'qastream up', or give another --home or --%s"
            .formatted(server, root, server));
  }

  private boolean wasClaimed(String part) {
    return Files.exists(root.resolve("locks").resolve(part));
  }

  /** Takes the lowest-numbered instance of a service that is not running on this home. */
  public Instance claimInstance(String service, Optional<String> name) {
    String base = name.orElseGet(this::id);
    for (int number = 1; ; number++) {
      String slot = service + "-" + number;
      Optional<Claim> claim = lock(slot, Duration.ZERO);
      if (claim.isPresent()) {
        return new Instance(base + "-" + slot, root.resolve("state").resolve(slot), claim.get());
      }
    }
  }

  /**
   * Takes {@code logs/NAME.log}, or the first of {@code NAME-2.log} and so on that is not in use.
   */
  public LogFile claimLog(String name) {
    for (int number = 1; ; number++) {
      String file = (number == 1 ? name : name + "-" + number) + ".log";
      Optional<Claim> claim = lock(file, Duration.ZERO);
      if (claim.isPresent()) {
        return new LogFile(logs().resolve(file), claim.get());
      }
    }
  }

  private Optional<Claim> lock(String name, Duration patience) {
    try {
      return Claim.take(root.resolve("locks"), name, patience);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private void exclusively(Runnable change) {
    Claim claim =
        lock("home", Duration.ofSeconds(30))
            .orElseThrow(() -> UserError.failed("another process keeps " + root + " locked"));
    try (claim) {
      change.run();
    }
  }

  private JsonNode read(String name) {
    Path file = root.resolve(name);
    try {
      return Files.exists(file) ? json.readTree(file.toFile()) : json.createObjectNode();
    } catch (JsonProcessingException e) {
      throw UserError.failed(file + " is not valid JSON; mend or delete it", e);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Readers see the old content or the new, never a part. */
  private void write(String name, Map<String, ?> content) {
    Path draft = root.resolve("." + name + ".new");
    try {
      String text =
          json.writerWithDefaultPrettyPrinter().writeValueAsString(new TreeMap<>(content));
      Files.writeString(draft, text + "\n");
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft, root.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private UserError unusable(IOException e) {
    String reason = Causes.describe(e);
    if (e instanceof AccessDeniedException) {
      reason = "no permission for " + reason;
    } else if (e instanceof FileAlreadyExistsException) {
      reason += " is not a folder";
    }
    return UserError.failed(
        "cannot use the home " + root + ": " + reason + "; choose another --home", e);
  }
}

package dev.qastream.cli.up;

import dev.qastream.console.ConsoleSettings;
import dev.qastream.embedded.Loopback;
import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import dev.qastream.support.home.Claim;
import dev.qastream.support.home.Home;
import dev.qastream.support.http.HttpServer;
import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.net.BindException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The claims on a home and the ports of one process. They are settled before anything starts, so
 * that a clash is reported at once.
 */
final class Reservation implements AutoCloseable {
  private static final Pattern PORT = Pattern.compile(":(\\d{1,5})$");

  private record Listener(Part part, String host, Setting<Integer> port) {}

  private final Home home;
  private final Map<Part, Claim> claims = new EnumMap<>(Part.class);
  private final Map<String, String> addresses = new HashMap<>();
  private final Set<Integer> ports = new HashSet<>();
  private Settings settings;

  private Reservation(Home home, Settings settings) {
    this.home = home;
    this.settings = settings;
  }

  /** Also writes the addresses to {@code endpoints.json}, where clients wait for them to serve. */
  static Reservation take(Plan plan, Home home, Settings settings) {
    Reservation reservation = new Reservation(home, settings);
    try {
      home.id();
      plan.parts().forEach(reservation::claim);
      for (Part part : plan.parts()) {
        reservation.listener(part).ifPresent(reservation::reserve);
      }
      home.publish(reservation.addresses);
      plan.outside().forEach((server, address) -> home.publishOutside(server.toString(), address));
      return reservation;
    } catch (RuntimeException e) {
      reservation.close();
      throw e;
    }
  }

  /** The user's settings, with the port of each part filled in. */
  Settings settings() {
    return settings;
  }

  /** A home may have many consoles; the one that holds the claim is the one it records. */
  private void claim(Part part) {
    boolean server = Part.SERVERS.containsKey(part);
    if (server || part == Part.CONSOLE) {
      home.claim(part.toString()).ifPresent(claim -> claims.put(part, claim));
    }
    if (server && !claims.containsKey(part)) {
      throw UserError.failed(
          "the home %s is in use: another 'qastream up' runs %s there; stop it, or choose another --home"
              .formatted(home.root(), part));
    }
  }

  private Optional<Listener> listener(Part part) {
    return switch (part) {
      case KAFKA -> Optional.of(new Listener(part, Loopback.HOST, UpSettings.KAFKA_PORT));
      case REGISTRY -> Optional.of(new Listener(part, Loopback.HOST, UpSettings.REGISTRY_PORT));
      case OPENSEARCH -> Optional.of(new Listener(part, Loopback.HOST, UpSettings.OPENSEARCH_PORT));
      case CONSOLE ->
          Optional.of(new Listener(part, settings.get(ConsoleSettings.HOST), ConsoleSettings.PORT));
      case PROCESSOR, INDEXER -> Optional.empty();
    };
  }

  private void reserve(Listener listener) {
    int wanted = settings.get(listener.port());
    boolean any =
        wanted == 0 || (settings.get(UpSettings.FREE_PORTS) && !settings.isGiven(listener.port()));
    int port = any ? anyPort(listener.part()) : wanted;
    checkFree(listener, port);
    settings = settings.with(listener.port(), port);
    if (claims.containsKey(listener.part())) {
      addresses.put(
          listener.part().toString(),
          listener.part() == Part.KAFKA
              ? listener.host() + ":" + port
              : HttpServer.url(listener.host(), port).toString());
    }
  }

  /** Prefers the port of the last run, which the home's other processes may still be calling. */
  private int anyPort(Part part) {
    int port =
        home.endpoints()
            .of(part.toString())
            .filter(address -> claims.containsKey(part))
            .map(PORT::matcher)
            .filter(Matcher::find)
            .map(found -> Integer.parseInt(found.group(1)))
            .filter(Loopback::isOwnChoice)
            .orElseGet(Loopback::freePort);
    while (ports.contains(port) || !Loopback.isFree(port)) {
      port = Loopback.freePort();
    }
    return port;
  }

  private void checkFree(Listener listener, int port) {
    String advice = "choose another with " + listener.port().flag() + " or --free-ports";
    if (!ports.add(port)) {
      throw UserError.usage("port %d is given to two parts; %s".formatted(port, advice));
    }
    try {
      Loopback.tryToListen(listener.host(), port);
    } catch (IOException e) {
      String cause = Causes.describe(e);
      throw UserError.failed(
          e instanceof BindException && cause.contains("in use")
              ? "port %d, for %s, is in use; stop what listens there, or %s"
                  .formatted(port, listener.part(), advice)
              : "%s cannot listen on %s, port %d: %s"
                  .formatted(listener.part(), listener.host(), port, cause),
          e);
    }
  }

  @Override
  public void close() {
    claims.values().forEach(Claim::close);
  }
}

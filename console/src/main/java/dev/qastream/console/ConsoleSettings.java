package dev.qastream.console;

import dev.qastream.console.access.AccessPolicy;
import dev.qastream.support.UserError;
import dev.qastream.support.settings.Setting;
import dev.qastream.support.settings.SettingGroup;
import dev.qastream.support.settings.Settings;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Where the console listens and whom it answers. */
public final class ConsoleSettings implements SettingGroup {
  public static final Setting<String> HOST =
      Setting.text(
          "console-host",
          "127.0.0.1",
          "The address of the HTTP API and the web page. Any but loopback needs console-token or"
              + " console-allow-anonymous.");
  public static final Setting<Integer> PORT =
      Setting.port("console-port", 8080, "The port of the HTTP API and the web page.");
  public static final Setting<Optional<String>> TOKEN =
      Setting.secret(
          "console-token",
          "Requests to the console must carry this, as a bearer token or as the password of basic"
              + " authentication.");
  public static final Setting<Boolean> ALLOW_ANONYMOUS =
      Setting.bool(
          "console-allow-anonymous",
          false,
          "Lets the console listen beyond loopback with no token.");
  public static final Setting<List<String>> ALLOWED_HOSTS =
      Setting.list(
          "console-allowed-hosts",
          "Host names, besides localhost, under which the console may be reached; * for any.");

  /** Throws {@link UserError} if these settings would open the console to others by accident. */
  public static void check(Settings settings) {
    if (!isLoopback(settings) && settings.get(TOKEN).isEmpty() && !settings.get(ALLOW_ANONYMOUS)) {
      throw UserError.usage(
          "on %s the console is open to other machines: set %s, or give %s to serve them without one"
              .formatted(settings.get(HOST), TOKEN.variable(), ALLOW_ANONYMOUS.flag()));
    }
  }

  static AccessPolicy accessPolicy(Settings settings) {
    check(settings);
    return new AccessPolicy(
        settings.get(HOST),
        isLoopback(settings),
        settings.get(ALLOWED_HOSTS),
        settings.get(TOKEN).orElse(null));
  }

  private static boolean isLoopback(Settings settings) {
    String host = settings.get(HOST);
    try {
      // The JDK takes an empty name for loopback, and Jetty for every address.
      return !host.isBlank()
          && Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
    } catch (UnknownHostException e) {
      throw UserError.usage("%s: no address is known for %s".formatted(HOST.flag(), host));
    }
  }

  @Override
  public String title() {
    return "Console";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(HOST, PORT, TOKEN, ALLOW_ANONYMOUS, ALLOWED_HOSTS);
  }

  @Override
  public Set<String> commands() {
    return Set.of("up", "status");
  }
}

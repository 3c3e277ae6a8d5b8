package dev.qastream.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toUnmodifiableSet;

import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides from a request's headers whether to answer it.
 *
 * <p>The Host check stops DNS rebinding, in which a web site points its own name at this machine
 * and then reads the console through its visitor's browser. Only a name can be rebound, and the
 * site never has the token.
 */
public final class AccessPolicy {
  private static final String ANY_HOST = "*";
  private static final Pattern PORT = Pattern.compile("\\.?(:\\d*)?$");
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Pattern ADDRESS =
      Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

  private final boolean loopback;
  private final boolean anyHost;
  private final Set<String> hosts;
  private final @Nullable String token;

  /**
   * @param boundHost the name or address on which the console listens
   * @param loopback whether only this machine can connect to it
   */
  public AccessPolicy(
      String boundHost, boolean loopback, List<String> allowedHosts, @Nullable String token) {
    this.loopback = loopback;
    this.anyHost =
        allowedHosts.contains(ANY_HOST) || (!loopback && token != null && allowedHosts.isEmpty());
    this.hosts =
        Stream.concat(Stream.of(boundHost), allowedHosts.stream())
            .map(AccessPolicy::name)
            .collect(toUnmodifiableSet());
    this.token = token;
  }

  boolean allowsHost(@Nullable String header) {
    // A request with no Host header is not a browser's.
    if (anyHost || header == null) {
      return true;
    }
    String name = name(header);
    return hosts.contains(name)
        || LOOPBACK.matcher(name).matches()
        || (!loopback && ADDRESS.matcher(name).matches());
  }

  boolean allowsCredentials(@Nullable String authorization) {
    return token == null
        || (authorization != null
            && MessageDigest.isEqual(secret(authorization).getBytes(UTF_8), token.getBytes(UTF_8)));
  }

  private static String name(String host) {
    return PORT.matcher(host).replaceFirst("").toLowerCase(Locale.ROOT);
  }

  /** A bearer token, or the password of basic authentication; empty for anything else. */
  private static String secret(String authorization) {
    String[] parts = authorization.split(" +", 2);
    if (parts.length < 2) {
      return "";
    }
    return switch (parts[0].toLowerCase(Locale.ROOT)) {
      case "bearer" -> parts[1];
      case "basic" -> password(parts[1]);
      default -> "";
    };
  }

  private static String password(String encoded) {
    try {
      String userAndPassword = new String(Base64.getDecoder().decode(encoded), UTF_8);
      return userAndPassword.substring(userAndPassword.indexOf(':') + 1);
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }
}

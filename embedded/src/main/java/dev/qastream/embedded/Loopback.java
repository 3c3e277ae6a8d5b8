package dev.qastream.embedded;

import dev.qastream.support.UserError;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;

/** The address that embedded servers listen on, and its ports. */
public final class Loopback {
  public static final String HOST = "127.0.0.1";

  // Below the range from which outgoing connections get their ports: one of those could take a
  // port between its choice and the server's start, or while the server restarts.
  private static final int FIRST_PORT = 15_000;
  private static final int LAST_PORT = 30_000;
  private static final int LAST_INTERNAL_PORT = 32_768;
  private static final int ATTEMPTS = 200;

  private Loopback() {}

  public static int freePort() {
    return freePort(FIRST_PORT, LAST_PORT);
  }

  /**
   * For a server's own use: never one that {@link #freePort} has given to a server yet to start.
   */
  static int freeInternalPort() {
    return freePort(LAST_PORT, LAST_INTERNAL_PORT);
  }

  /** Whether {@link #freePort} could have chosen this port. */
  public static boolean isOwnChoice(int port) {
    return port >= FIRST_PORT && port < LAST_PORT;
  }

  private static int freePort(int from, int to) {
    return ThreadLocalRandom.current()
        .ints(ATTEMPTS, from, to)
        .filter(Loopback::isFree)
        .findFirst()
        .orElseThrow(() -> UserError.failed("found no unused port on " + HOST));
  }

  public static boolean isFree(int port) {
    try {
      tryToListen(HOST, port);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Listens for a moment, to learn whether a server could. */
  public static void tryToListen(String host, int port) throws IOException {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host, port));
    }
  }
}

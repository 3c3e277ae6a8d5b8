package dev.qastream.support.home;

import java.nio.file.Path;

/**
 * The identity of one running service. No two live instances have the same, and one that is
 * restarted on its home gets its old one back: it suits {@code group.instance.id} and {@code
 * transactional.id}.
 *
 * @param directory for this instance's local state; may not exist yet
 */
public record Instance(String id, Path directory, Claim claim) implements AutoCloseable {
  @Override
  public void close() {
    claim.close();
  }
}

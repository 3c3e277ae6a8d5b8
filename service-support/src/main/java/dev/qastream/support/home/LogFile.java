package dev.qastream.support.home;

import java.nio.file.Path;

/** A log file that no other live process writes, so that this one may roll it over. */
public record LogFile(Path path, Claim claim) implements AutoCloseable {
  @Override
  public void close() {
    claim.close();
  }
}

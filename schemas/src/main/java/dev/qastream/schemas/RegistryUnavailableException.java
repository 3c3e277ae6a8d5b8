package dev.qastream.schemas;

import org.jspecify.annotations.Nullable;

/** The registry did not answer. The record at hand is not at fault: wait and try again. */
public final class RegistryUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RegistryUnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

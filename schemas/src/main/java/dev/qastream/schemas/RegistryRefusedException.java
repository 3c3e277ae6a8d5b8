package dev.qastream.schemas;

/** The registry will not serve this client: wrong credentials, certificate, address or schema. */
public final class RegistryRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RegistryRefusedException(String message) {
    super(message);
  }
}

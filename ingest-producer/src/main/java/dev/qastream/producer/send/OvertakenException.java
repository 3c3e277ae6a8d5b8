package dev.qastream.producer.send;

/** Another producer has gone on with the source. What was not committed is void. */
public final class OvertakenException extends Exception {
  private static final long serialVersionUID = 1;

  OvertakenException(String file) {
    super(file + ": another producer has gone on with it");
  }
}

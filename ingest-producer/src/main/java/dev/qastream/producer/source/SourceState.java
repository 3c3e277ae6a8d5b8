package dev.qastream.producer.source;

import dev.qastream.schemas.Progress;
import java.util.Locale;

/** The values of a progress's {@code state}. */
public enum SourceState {
  READING,
  READ,
  FAILED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isStateOf(Progress progress) {
    return label().equals(progress.getState());
  }
}

package dev.qastream.console.lag;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a stage is doing about its backlog. */
public enum StageState {
  /** It has no backlog, or only a few seconds of it. */
  OK,
  /** It works on a backlog that does not grow. */
  CATCHING_UP,
  /** It works, but its backlog grows. */
  FALLING_BEHIND,
  /** It runs, but its oldest record stays unhandled for no known reason. */
  STALLED,
  /** No instance of it runs. */
  STOPPED,
  /** It waits for a server that is down or refuses its work. */
  BLOCKED;

  /** The state as the API, the metrics and the terminal spell it. */
  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the state needs no attention. */
  public boolean healthy() {
    return this == OK || this == CATCHING_UP;
  }
}

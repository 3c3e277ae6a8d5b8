package dev.qastream.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Looks through the exceptions that libraries wrap around one another. */
public final class Causes {
  private static final int MAX_DEPTH = 32;

  private Causes() {}

  /** The outermost exception of this type, the failure itself included. */
  public static <T extends Throwable> Optional<T> find(Throwable failure, Class<T> type) {
    return chain(failure).stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /** The innermost message, which usually names the real cause. */
  public static String describe(Throwable failure) {
    List<Throwable> chain = chain(failure);
    for (int i = chain.size() - 1; i >= 0; i--) {
      String message = chain.get(i).getMessage();
      if (message != null && !message.isBlank()) {
        return message;
      }
    }
    return chain.get(chain.size() - 1).getClass().getSimpleName();
  }

  private static List<Throwable> chain(Throwable failure) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable t = failure; t != null && chain.size() < MAX_DEPTH; t = t.getCause()) {
      chain.add(t);
    }
    return chain;
  }
}

package dev.qastream.support;

/** Whether a service can do its work now and, in words, why not. */
public record Health(boolean ready, String reason) {
  public static Health ok() {
    return new Health(true, "running");
  }

  public static Health notReady(String reason) {
    return new Health(false, reason);
  }
}

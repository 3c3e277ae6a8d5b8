package dev.qastream.formats.text.training;

/** Rounds weights to a byte each. */
final class Steps {
  private Steps() {}

  static byte[] of(float[] weights, float step) {
    byte[] steps = new byte[weights.length];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = (byte) Math.max(-127, Math.min(127, Math.round(weights[i] / step)));
    }
    return steps;
  }
}

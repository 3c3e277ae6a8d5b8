package dev.qastream.formats.text.model;

import java.util.Arrays;

/** Collects the inputs of a {@link Network} in order. One instance serves many cases in turn. */
public final class Inputs {
  private static final int MOST = 160;

  private final float[] values = new float[MOST];
  private int size;

  public Inputs clear() {
    size = 0;
    return this;
  }

  public void add(float value) {
    values[size++] = value;
  }

  /** Adds a count or sum, damped so that large ones differ little. */
  public void addDamped(float value) {
    float root = (float) Math.sqrt(Math.abs(value));
    float damped = root / (1 + root / 8);
    add(value < 0 ? -damped : damped);
  }

  public void addAll(float[] more) {
    System.arraycopy(more, 0, values, size, more.length);
    size += more.length;
  }

  public float scoreBy(Network network) {
    if (size != network.inputWeights().length) {
      throw new IllegalStateException("the text model does not fit its inputs: train it again");
    }
    return network.score(values);
  }

  public float[] toArray() {
    return Arrays.copyOf(values, size);
  }
}

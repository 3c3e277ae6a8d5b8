package dev.qastream.formats.text.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A yes-or-no classifier with one hidden layer. Like all the models it uses only arithmetic that
 * Java defines to the bit, because a post's id depends on its verdicts.
 *
 * @param inputWeights for each input, its weight in each hidden unit
 */
public record Network(float[][] inputWeights, float[] biases, float[] outputWeights, float bias) {
  /** The log-odds of yes. */
  public float score(float[] inputs) {
    float[] hidden = hidden(inputs);
    float sum = bias;
    for (int unit = 0; unit < hidden.length; unit++) {
      sum += (hidden[unit] + Math.abs(hidden[unit])) * 0.5f * outputWeights[unit];
    }
    return sum;
  }

  /** The hidden units before they are clipped at zero. */
  public float[] hidden(float[] inputs) {
    float[] hidden = biases.clone();
    int input = 0;
    for (; input + 4 <= inputWeights.length; input += 4) {
      addFour(hidden, inputs, input);
    }
    for (; input < inputWeights.length; input++) {
      float[] weights = inputWeights[input];
      for (int unit = 0; unit < hidden.length; unit++) {
        hidden[unit] += inputs[input] * weights[unit];
      }
    }
    return hidden;
  }

  /** The layers are so short that entering a loop costs as much as running it. */
  private void addFour(float[] hidden, float[] inputs, int first) {
    float[] a = inputWeights[first];
    float[] b = inputWeights[first + 1];
    float[] c = inputWeights[first + 2];
    float[] d = inputWeights[first + 3];
    float timesA = inputs[first];
    float timesB = inputs[first + 1];
    float timesC = inputs[first + 2];
    float timesD = inputs[first + 3];
    for (int unit = 0; unit < hidden.length; unit++) {
      hidden[unit] += timesA * a[unit] + timesB * b[unit] + timesC * c[unit] + timesD * d[unit];
    }
  }

  public static float probability(float logOdds) {
    return (float) (1 / (1 + StrictMath.exp(-logOdds)));
  }

  public static Network read(DataInput in) throws IOException {
    float[][] inputWeights = new float[in.readInt()][];
    for (int input = 0; input < inputWeights.length; input++) {
      inputWeights[input] = readFloats(in);
    }
    return new Network(inputWeights, readFloats(in), readFloats(in), in.readFloat());
  }

  public void write(DataOutput out) throws IOException {
    out.writeInt(inputWeights.length);
    for (float[] weights : inputWeights) {
      writeFloats(out, weights);
    }
    writeFloats(out, biases);
    writeFloats(out, outputWeights);
    out.writeFloat(bias);
  }

  private static float[] readFloats(DataInput in) throws IOException {
    float[] values = new float[in.readInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readFloat();
    }
    return values;
  }

  private static void writeFloats(DataOutput out, float[] values) throws IOException {
    out.writeInt(values.length);
    for (float value : values) {
      out.writeFloat(value);
    }
  }
}

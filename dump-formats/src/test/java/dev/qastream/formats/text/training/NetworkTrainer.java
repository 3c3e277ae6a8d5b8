package dev.qastream.formats.text.training;

import dev.qastream.formats.text.model.Inputs;
import dev.qastream.formats.text.model.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Collects cases and fits a network to them, once, by stochastic gradient descent. */
final class NetworkTrainer {
  private static final int EPOCHS = 6;
  private static final float RATE = 0.008f;
  private static final float DECAY = 0.008f;

  private final List<Case> cases = new ArrayList<>();
  private final Random random = new Random(1);
  private float bias;

  private record Case(float[] inputs, boolean yes) {}

  void add(Inputs inputs, boolean yes) {
    cases.add(new Case(inputs.toArray(), yes));
  }

  Network train(int units) {
    int width = cases.get(0).inputs().length;
    float[] means = new float[width];
    float[] spreads = new float[width];
    standardise(means, spreads);
    float[][] inputWeights = new float[width][];
    for (int input = 0; input < width; input++) {
      inputWeights[input] = noise(units, 0.5 / Math.sqrt(width));
    }
    Network network = new Network(inputWeights, new float[units], noise(units, 0.2), 0);
    float steps = EPOCHS * (float) cases.size();
    int step = 0;
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(cases, random);
      for (Case next : cases) {
        learn(network, next, RATE * (1 - step++ / steps));
      }
    }
    for (int input = 0; input < width; input++) {
      for (int unit = 0; unit < units; unit++) {
        inputWeights[input][unit] /= spreads[input];
        network.biases()[unit] -= inputWeights[input][unit] * means[input];
      }
    }
    return new Network(inputWeights, network.biases(), network.outputWeights(), bias);
  }

  private void learn(Network network, Case next, float rate) {
    float[] hidden = network.hidden(next.inputs());
    float[] outputWeights = network.outputWeights();
    float score = bias;
    for (int unit = 0; unit < hidden.length; unit++) {
      score += Math.max(0, hidden[unit]) * outputWeights[unit];
    }
    float change = rate * ((next.yes() ? 1 : 0) - Network.probability(score));
    float kept = 1 - rate * DECAY;
    float[] changes = new float[hidden.length];
    for (int unit = 0; unit < hidden.length; unit++) {
      changes[unit] = hidden[unit] > 0 ? change * outputWeights[unit] : 0;
      network.biases()[unit] += changes[unit];
      outputWeights[unit] = kept * outputWeights[unit] + change * Math.max(0, hidden[unit]);
    }
    bias += change;
    for (int input = 0; input < next.inputs().length; input++) {
      float[] weights = network.inputWeights()[input];
      float value = next.inputs()[input];
      for (int unit = 0; unit < weights.length; unit++) {
        weights[unit] = kept * weights[unit] + value * changes[unit];
      }
    }
  }

  private void standardise(float[] means, float[] spreads) {
    double[] sums = new double[means.length];
    double[] squares = new double[means.length];
    for (Case next : cases) {
      for (int input = 0; input < means.length; input++) {
        double value = next.inputs()[input];
        sums[input] += value;
        squares[input] += value * value;
      }
    }
    for (int input = 0; input < means.length; input++) {
      double mean = sums[input] / cases.size();
      means[input] = (float) mean;
      spreads[input] = (float) Math.sqrt(squares[input] / cases.size() - mean * mean + 0.02);
    }
    for (Case next : cases) {
      for (int input = 0; input < means.length; input++) {
        next.inputs()[input] = (next.inputs()[input] - means[input]) / spreads[input];
      }
    }
  }

  private float[] noise(int count, double spread) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) (spread * random.nextGaussian());
    }
    return values;
  }
}

package dev.qastream.formats.text.line;

import dev.qastream.formats.text.token.Tokens;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Linear models for the learned {@link Trait traits}, which share their features.
 *
 * @param weights for each slot of {@link LineFeatures}, one for each trait, in {@link #STEP}s
 */
public record LineModel(byte[] weights) {
  public static final float STEP = 1f / 64;
  public static final int SIZE = Trait.LEARNED << LineFeatures.SLOT_BITS;

  /** Of a longer line only so many characters are judged. */
  public static final int LONGEST = 2000;

  private static final float SUREST = 10;

  /**
   * Judges a line.
   *
   * @param text as it stands in the file
   * @param tokens those of the {@linkplain Line#clean clean} text
   */
  public Line judge(String text, Tokens tokens, LineFeatures scratch) {
    LineFeatures features = scratch.read(tokens);
    float[] traits = new float[Trait.COUNT];
    int size = features.size();
    add(features, 0, LineFeatures.EDGES, STEP, traits);
    add(features, LineFeatures.EDGES, size, STEP * LineFeatures.contentValue(size), traits);
    for (int trait = 0; trait < Trait.LEARNED; trait++) {
      traits[trait] = Math.max(-SUREST, Math.min(SUREST, traits[trait]));
    }
    int last = tokens.size() - 2;
    int end = tokens.shape(last);
    traits[Trait.LENGTH.ordinal()] = (float) Math.sqrt(Math.min(400, 1 + tokens.end(last)));
    traits[Trait.ENDS_IN_COLON.ordinal()] = end == ':' ? 1 : 0;
    traits[Trait.ENDS_SENTENCE.ordinal()] = end == '.' || end == '!' || end == '?' ? 1 : 0;
    traits[Trait.STARTS_LOWER.ordinal()] = tokens.shape(1) == Tokens.LOWER ? 1 : 0;
    traits[Trait.ESCAPED_RETURN.ordinal()] = Line.endsInEscapedReturn(text) ? 1 : 0;
    return new Line(traits);
  }

  public static LineModel read(DataInput in) throws IOException {
    byte[] weights = new byte[SIZE];
    in.readFully(weights);
    return new LineModel(weights);
  }

  public void write(DataOutput out) throws IOException {
    out.write(weights);
  }

  private void add(LineFeatures features, int from, int to, float value, float[] traits) {
    int[] sums = new int[Trait.LEARNED];
    for (int i = from; i < to; i++) {
      int at = features.slot(i) * Trait.LEARNED;
      for (int trait = 0; trait < Trait.LEARNED; trait++) {
        sums[trait] += weights[at + trait];
      }
    }
    for (int trait = 0; trait < Trait.LEARNED; trait++) {
      traits[trait] += sums[trait] * value;
    }
  }
}

package dev.qastream.formats.text.line;

import dev.qastream.formats.text.token.Tokens;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Linear models for the learned {@link Trait traits}, which share their features.
 *
 * @param weights for each slot of {@link LineFeatures}, one for each trait, in {@link #STEP}s
 */
public record LineModel(byte[] weights) {
  public static final float STEP = 1f / 64;

  /** With room to read the last slot's weights as one long. */
  public static final int SIZE = (Trait.LEARNED << LineFeatures.SLOT_BITS) + Long.BYTES;

  /** Of a longer line only so many characters are judged. */
  public static final int LONGEST = 2000;

  private static final float SUREST = 10;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long SIGNS = 0x8080808080808080L;
  private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;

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
      float score = traits[trait];
      traits[trait] = score < -SUREST ? -SUREST : score > SUREST ? SUREST : score;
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

  /** Sums all traits at once, made positive, in 16 bits each: enough for 256 slots. */
  private void add(LineFeatures features, int from, int to, float value, float[] traits) {
    long even = 0;
    long odd = 0;
    for (int i = from; i < to; i++) {
      long all = (long) LONGS.get(weights, features.slot(i) * Trait.LEARNED) ^ SIGNS;
      even += all & EVEN_BYTES;
      odd += (all >>> 8) & EVEN_BYTES;
    }
    for (int trait = 0; trait < Trait.LEARNED; trait++) {
      int sum = ((int) ((trait % 2 == 0 ? even : odd) >>> (trait / 2 * 16))) & 0xffff;
      traits[trait] += (sum - 128 * (to - from)) * value;
    }
  }
}

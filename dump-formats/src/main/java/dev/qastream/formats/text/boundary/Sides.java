package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.model.Inputs;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Compares the two sides of each gap. A piece counts towards a side as far as it is likely to be in
 * the same post as the piece next to the gap, which is how each gap learns of the others.
 */
final class Sides {
  private final Pieces pieces;
  private final float[] joined;
  private final float[][] measuresBefore;
  private final float[][] measuresAfter;
  private final float[][] technologiesBefore;
  private final float[][] technologiesAfter;
  private final double[][] crossing;

  Sides(Pieces pieces) {
    this.pieces = pieces;
    int count = pieces.count();
    int width = count == 0 ? 0 : pieces.technologies()[0].length;
    joined = new float[count];
    measuresBefore = new float[count][Pieces.MEASURES];
    measuresAfter = new float[count][Pieces.MEASURES];
    technologiesBefore = new float[count][width];
    technologiesAfter = new float[count][width];
    crossing = new double[Terms.KINDS][count];
  }

  /** Takes for each gap the probability that no post begins there, which is never 0. */
  void weigh(IntToDoubleFunction joinedAt) {
    for (int gap = 1; gap < joined.length; gap++) {
      joined[gap] = (float) joinedAt.applyAsDouble(gap);
    }
    sum(pieces.measures(), measuresBefore, measuresAfter);
    sum(pieces.technologies(), technologiesBefore, technologiesAfter);
    sumCrossingTies();
  }

  void describe(int gap, Inputs inputs) {
    float[] before = measuresBefore[gap - 1];
    float[] after = measuresAfter[gap];
    for (int kind = 0; kind < Terms.KINDS; kind++) {
      float shared = (float) Math.max(0, crossing[kind][gap] / joined[gap]);
      inputs.addDamped(shared);
      inputs.add((float) Math.sqrt(shared / (1 + Math.min(before[kind], after[kind]))));
    }
    compare(technologiesBefore[gap - 1], technologiesAfter[gap], 0, Realms.COUNT, inputs);
    int width = technologiesAfter[gap].length;
    compare(technologiesBefore[gap - 1], technologiesAfter[gap], Realms.COUNT, width, inputs);
  }

  void describeSizes(int gap, Inputs inputs) {
    for (int measure = 0; measure < Pieces.MEASURES; measure++) {
      inputs.addDamped(measuresBefore[gap - 1][measure]);
      inputs.addDamped(measuresAfter[gap][measure]);
    }
  }

  private static void compare(float[] before, float[] after, int from, int to, Inputs inputs) {
    float product = 0;
    float squaresBefore = 0;
    float squaresAfter = 0;
    for (int i = from; i < to; i++) {
      product += before[i] * after[i];
      squaresBefore += before[i] * before[i];
      squaresAfter += after[i] * after[i];
    }
    float cosine = (float) (product / Math.sqrt((squaresBefore + 0.3) * (squaresAfter + 0.3)));
    float weaker = (float) Math.sqrt(Math.min(squaresBefore, squaresAfter));
    inputs.add(cosine);
    inputs.addDamped(weaker * cosine);
    inputs.addDamped(weaker * (1 - cosine));
    inputs.addDamped((float) Math.sqrt(squaresBefore));
    inputs.addDamped((float) Math.sqrt(squaresAfter));
  }

  private void sum(float[][] values, float[][] before, float[][] after) {
    int last = values.length - 1;
    for (int piece = 0; piece <= last; piece++) {
      plus(values[piece], joined[piece], piece == 0 ? values[0] : before[piece - 1], before[piece]);
    }
    for (int piece = last; piece >= 0; piece--) {
      if (piece == last) {
        plus(values[last], 0, values[last], after[last]);
      } else {
        plus(values[piece], joined[piece + 1], after[piece + 1], after[piece]);
      }
    }
  }

  /** The tiny addend keeps fading sums out of the subnormal range, where arithmetic is slow. */
  private static void plus(float[] own, float share, float[] further, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = own[i] + share * further[i] + 1e-9f;
    }
  }

  private void sumCrossingTies() {
    for (double[] sums : crossing) {
      Arrays.fill(sums, 0);
    }
    double[] unbroken = new double[Pieces.REACH + 1];
    unbroken[0] = 1;
    for (int piece = 1; piece < pieces.count(); piece++) {
      int reach = Math.min(piece, Pieces.REACH);
      for (int distance = 1; distance <= reach; distance++) {
        unbroken[distance] = unbroken[distance - 1] * joined[piece - distance + 1];
      }
      for (int kind = 0; kind < Terms.KINDS; kind++) {
        double fromFurther = 0;
        for (int distance = reach; distance >= 1; distance--) {
          fromFurther += unbroken[distance] * pieces.tie(piece, distance, kind);
          crossing[kind][piece - distance + 1] += fromFurther;
        }
      }
    }
  }
}

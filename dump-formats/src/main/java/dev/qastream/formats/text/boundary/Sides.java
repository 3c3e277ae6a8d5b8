package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.model.Inputs;

/**
 * Compares the two sides of each gap. A piece counts towards a side as far as it is likely to be in
 * the same post as the piece next to the gap, which is how each gap learns of the others.
 */
final class Sides {
  private final float[] joined;
  private final float[][] measuresBefore;
  private final float[][] measuresAfter;
  private final float[][] technologiesBefore;
  private final float[][] technologiesAfter;
  private final double[][] crossing;

  /** {@code joined} is, for each gap, the probability that no post begins there; never 0. */
  Sides(Pieces pieces, float[] joined) {
    this.joined = joined;
    measuresBefore = sumBackwards(pieces.measures());
    measuresAfter = sumForwards(pieces.measures());
    technologiesBefore = sumBackwards(pieces.technologies());
    technologiesAfter = sumForwards(pieces.technologies());
    crossing = crossingTies(pieces);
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

  private float[][] sumBackwards(float[][] values) {
    float[][] sums = values.clone();
    for (int piece = 1; piece < sums.length; piece++) {
      sums[piece] = plus(values[piece], joined[piece], sums[piece - 1]);
    }
    return sums;
  }

  private float[][] sumForwards(float[][] values) {
    float[][] sums = values.clone();
    for (int piece = sums.length - 2; piece >= 0; piece--) {
      sums[piece] = plus(values[piece], joined[piece + 1], sums[piece + 1]);
    }
    return sums;
  }

  /** The tiny addend keeps fading sums out of the subnormal range, where arithmetic is slow. */
  private static float[] plus(float[] own, float share, float[] further) {
    float[] sum = new float[own.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = own[i] + share * further[i] + 1e-9f;
    }
    return sum;
  }

  private double[][] crossingTies(Pieces pieces) {
    double[][] sums = new double[Terms.KINDS][pieces.count()];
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
          sums[kind][piece - distance + 1] += fromFurther;
        }
      }
    }
    return sums;
  }
}

package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.line.Line;
import dev.qastream.formats.text.line.Trait;
import dev.qastream.formats.text.model.Inputs;
import dev.qastream.formats.text.model.Network;
import java.util.Arrays;
import java.util.List;

/**
 * The places in a text where a post might begin, and the present belief in each. Every {@link
 * #revise} judges each gap in the light of the beliefs in the others. Gaps count from 1.
 */
public final class Gaps {
  private static final Trait[] OUTER = {Trait.CODE, Trait.CONTINUES, Trait.OPENS, Trait.CLOSES};

  /** How fast pieces fade in the view that does not depend on beliefs. */
  private static final float FADE = 0.75f;

  private static final float LEAST_JOINED = 0.02f;

  private final Pieces pieces;
  private final float[][] fixed;
  private final Inputs inputs = new Inputs();
  private float[] beliefs;
  private Sides sides;

  public Gaps(List<Evidence> lines) {
    pieces = new Pieces(lines);
    float[] steady = new float[pieces.count()];
    Arrays.fill(steady, FADE);
    sides = new Sides(pieces, steady);
    fixed = new float[pieces.count()][];
    beliefs = new float[pieces.count()];
    for (int gap = 1; gap < pieces.count(); gap++) {
      fixed[gap] = describeFixed(gap);
      beliefs[gap] = Network.probability(0.7f * pieces.firstImpression(line(gap)) + 1);
    }
    sides = sidesByBelief();
  }

  /** One more than the last gap. */
  public int end() {
    return pieces.count();
  }

  /** The index of the line after the gap. */
  public int line(int gap) {
    return pieces.start(gap);
  }

  /** The probability that a post begins at the gap. */
  public float belief(int gap) {
    return gap < 1 || gap >= end() ? 1 : beliefs[gap];
  }

  public void revise(Network network) {
    float[] revised = new float[end()];
    for (int gap = 1; gap < end(); gap++) {
      revised[gap] = Network.probability(describe(gap).scoreBy(network));
    }
    beliefs = revised;
    sides = sidesByBelief();
  }

  /** Valid until the next call. */
  public Inputs describe(int gap) {
    inputs.clear().addAll(fixed[gap]);
    sides.describe(gap, inputs);
    sides.describeSizes(gap, inputs);
    inputs.add(belief(gap - 2));
    inputs.add(belief(gap - 1));
    inputs.add(belief(gap + 1));
    inputs.add(belief(gap + 2));
    return inputs;
  }

  /** How much the piece after the gap sounds like a question; 0 is the first piece. */
  float asking(int gap) {
    return pieces.measures()[gap][Pieces.ASKING];
  }

  private float[] describeFixed(int gap) {
    int index = line(gap);
    inputs.clear().addAll(pieces.line(index - 1).traits());
    inputs.addAll(pieces.line(index).traits());
    for (Line outer : List.of(pieces.line(index - 2), pieces.line(index + 1))) {
      for (Trait trait : OUTER) {
        inputs.add(outer.get(trait));
      }
    }
    inputs.addDamped(index - pieces.start(gap - 1));
    inputs.addDamped(pieces.end(gap) - index);
    sides.describe(gap, inputs);
    return inputs.toArray();
  }

  private Sides sidesByBelief() {
    float[] joined = new float[end()];
    for (int gap = 1; gap < end(); gap++) {
      joined[gap] = Math.max(LEAST_JOINED, 0.97f * (1 - beliefs[gap]));
    }
    return new Sides(pieces, joined);
  }
}

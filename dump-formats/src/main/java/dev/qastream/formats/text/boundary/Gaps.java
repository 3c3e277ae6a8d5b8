package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.line.Line;
import dev.qastream.formats.text.line.Trait;
import dev.qastream.formats.text.model.Inputs;
import dev.qastream.formats.text.model.Network;
import java.util.List;

/**
 * The places in a text where a post might begin, and the present belief in each. Every {@link
 * #revise} judges each gap in the light of the beliefs in the others. Gaps count from 1.
 */
public final class Gaps {
  private static final Cue[] CUES = Cue.values();
  private static final Trait[] OUTER = {Trait.CODE, Trait.CONTINUES, Trait.OPENS, Trait.CLOSES};

  /** How fast pieces fade in the view that does not depend on beliefs. */
  private static final float FADE = 0.35f;

  /** No gap is taken as certain either way, so near pieces count more than far ones. */
  private static final float LEAST_JOINED = 0.02f;

  private static final float MOST_JOINED = 0.8f;
  private static final float RULED_OUT = 0.025f;

  private final Pieces pieces;
  private final float[][] fixed;
  private final Inputs inputs = new Inputs();
  private float[] beliefs;
  private final Sides sides;
  private boolean sidesFollowBeliefs;
  private boolean judged;

  public Gaps(List<Evidence> lines) {
    pieces = new Pieces(lines);
    sides = new Sides(pieces);
    sides.weigh(gap -> FADE);
    fixed = new float[pieces.count()][];
    beliefs = new float[pieces.count()];
    for (int gap = 1; gap < pieces.count(); gap++) {
      fixed[gap] = describeFixed(gap);
      beliefs[gap] = Network.probability(0.7f * pieces.firstImpression(line(gap)) + 1);
    }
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

  /** Whether the gap is worth another look. */
  public boolean isOpen(int gap) {
    return !judged || beliefs[gap] > RULED_OUT;
  }

  public void revise(Network network) {
    float[] revised = new float[end()];
    for (int gap = 1; gap < end(); gap++) {
      revised[gap] =
          isOpen(gap) ? Network.probability(describe(gap).scoreBy(network)) : beliefs[gap];
    }
    beliefs = revised;
    judged = true;
    sidesFollowBeliefs = false;
  }

  /** Valid until the next call. */
  public Inputs describe(int gap) {
    if (!sidesFollowBeliefs) {
      sides.weigh(other -> Math.max(LEAST_JOINED, MOST_JOINED * (1 - beliefs[other])));
      sidesFollowBeliefs = true;
    }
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

  /** How many lines of the piece after the gap ask for something. */
  float questions(int gap) {
    return pieces.measures()[gap][Pieces.QUESTIONS];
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
    for (Cue cue : CUES) {
      inputs.add(cue.isIn(pieces.lastCues(gap - 1)) ? 1 : 0);
      inputs.add(cue.isIn(pieces.cues(gap)) ? 1 : 0);
    }
    for (int piece = gap - 1; piece <= gap; piece++) {
      inputs.addDamped(pieces.attachment(piece, true));
      inputs.addDamped(pieces.attachment(piece, false));
    }
    inputs.addDamped(index - pieces.start(gap - 1));
    inputs.addDamped(pieces.end(gap) - index);
    sides.describe(gap, inputs);
    return inputs.toArray();
  }
}

package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.model.Inputs;
import dev.qastream.formats.text.model.Network;

/** Finds the gap in a thread at which the asker stops and the first answer begins. */
public final class Handover {
  /** With no gap at these log-odds or more, the question has no answer. */
  private static final float LEAST_LIKELY = -3;

  private final Gaps gaps;
  private final float[] askingBefore;
  private final float[] questionsBefore;
  private final float[] postsBefore;
  private float mostAsking = Float.NEGATIVE_INFINITY;

  public Handover(Gaps gaps) {
    this.gaps = gaps;
    askingBefore = new float[gaps.end() + 1];
    questionsBefore = new float[gaps.end() + 1];
    postsBefore = new float[gaps.end() + 1];
    for (int gap = 1; gap <= gaps.end(); gap++) {
      askingBefore[gap] = askingBefore[gap - 1] + gaps.asking(gap - 1);
      questionsBefore[gap] = questionsBefore[gap - 1] + gaps.questions(gap - 1);
      postsBefore[gap] = gap == 1 ? 0 : postsBefore[gap - 1] + gaps.belief(gap - 1);
      mostAsking = Math.max(mostAsking, askingBefore[gap]);
    }
  }

  /** Valid until the next call. */
  public Inputs describe(int gap) {
    Inputs inputs = gaps.describe(gap);
    inputs.addDamped(questionsBefore[gap]);
    inputs.addDamped(questionsBefore[gaps.end()] - questionsBefore[gap]);
    inputs.add(gaps.belief(gap));
    inputs.addDamped(gap);
    inputs.addDamped(postsBefore[gap]);
    inputs.addDamped(postsBefore[gaps.end()] - postsBefore[gap + 1]);
    inputs.addDamped(askingBefore[gap]);
    inputs.addDamped(mostAsking - askingBefore[gap]);
    inputs.add(gaps.asking(gap - 1));
    inputs.add(gaps.asking(gap));
    return inputs;
  }

  /** The likeliest gap, or the end of the gaps if there is no answer. */
  int find(Network network) {
    int best = gaps.end();
    float bestScore = LEAST_LIKELY;
    for (int gap = 1; gap < gaps.end(); gap++) {
      float score = gaps.isOpen(gap) ? describe(gap).scoreBy(network) : LEAST_LIKELY;
      if (score > bestScore) {
        best = gap;
        bestScore = score;
      }
    }
    return best;
  }
}

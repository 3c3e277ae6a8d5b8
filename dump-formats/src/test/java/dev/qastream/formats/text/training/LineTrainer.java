package dev.qastream.formats.text.training;

import dev.qastream.formats.text.line.LineFeatures;
import dev.qastream.formats.text.line.LineModel;
import dev.qastream.formats.text.line.Trait;
import dev.qastream.formats.text.model.Network;
import dev.qastream.formats.text.training.Rendering.Was;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Fits the line model: a logistic regression for each trait, by AdaGrad. */
final class LineTrainer {
  private static final int EPOCHS = 3;
  private static final float RATE = 0.1f;

  /** Keeps the first steps of a rare feature small. */
  private static final float FIRST_SQUARES = 2;

  /** Of a longer post the middle is left out: it is nearly always code. */
  private static final int LINES_AT_EACH_END = 20;

  private static final int UNKNOWN = -1;

  private final float[] weights = new float[LineModel.SIZE];
  private final float[] squares = new float[LineModel.SIZE];

  private record Case(int[] slots, int[] targets, float weight) {}

  private LineTrainer() {
    Arrays.fill(squares, FIRST_SQUARES);
  }

  static LineModel train(List<Group> groups) {
    List<Case> cases = new ArrayList<>();
    for (Group group : groups) {
      for (Example post : group.posts()) {
        int count = post.lines().size();
        for (int i = 0; i < count; i++) {
          if (post.kinds().isEmpty() || Math.min(i, count - 1 - i) < LINES_AT_EACH_END) {
            cases.add(new Case(post.slots().get(i), targets(post, i), group.origin().weight()));
          }
        }
      }
    }
    LineTrainer trainer = new LineTrainer();
    Random random = new Random(1);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(cases, random);
      cases.forEach(trainer::learn);
    }
    return new LineModel(Steps.of(trainer.weights, LineModel.STEP));
  }

  private static int[] targets(Example post, int index) {
    int[] targets = new int[Trait.LEARNED];
    Arrays.fill(targets, UNKNOWN);
    boolean last = index == post.lines().size() - 1;
    if (index > 0 || !post.question()) {
      targets[Trait.OPENS.ordinal()] = index == 0 ? 1 : 0;
    }
    targets[Trait.CLOSES.ordinal()] = last ? 1 : 0;
    Was kind = post.kinds().isEmpty() ? null : post.kinds().get(index);
    if (kind != null && kind != Was.INLINE_CODE) {
      boolean broken = !last && post.kinds().get(index + 1) == Was.CONTINUATION;
      targets[Trait.CODE.ordinal()] = kind == Was.CODE ? 1 : 0;
      targets[Trait.BROKEN.ordinal()] = broken ? 1 : 0;
      targets[Trait.CONTINUES.ordinal()] = kind == Was.CONTINUATION ? 1 : 0;
    }
    if (kind != Was.CODE) {
      targets[Trait.ASKS.ordinal()] = post.question() ? 1 : 0;
    }
    return targets;
  }

  private void learn(Case line) {
    int[] slots = line.slots();
    float content = LineFeatures.contentValue(slots.length);
    float[] errors = new float[Trait.LEARNED];
    for (int i = 0; i < slots.length; i++) {
      float value = i < LineFeatures.EDGES ? 1 : content;
      for (int trait = 0; trait < Trait.LEARNED; trait++) {
        errors[trait] += value * weights[slots[i] * Trait.LEARNED + trait];
      }
    }
    for (int trait = 0; trait < Trait.LEARNED; trait++) {
      int target = line.targets()[trait];
      float error = line.weight() * (Network.probability(errors[trait]) - target);
      if (target == UNKNOWN || Math.abs(error) < 1e-3f) {
        continue;
      }
      for (int i = 0; i < slots.length; i++) {
        int at = slots[i] * Trait.LEARNED + trait;
        float gradient = i < LineFeatures.EDGES ? error : error * content;
        squares[at] += gradient * gradient;
        weights[at] -= RATE * gradient / (float) Math.sqrt(squares[at]);
      }
    }
  }
}

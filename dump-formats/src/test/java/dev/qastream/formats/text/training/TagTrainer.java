package dev.qastream.formats.text.training;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.text.line.Repair;
import dev.qastream.formats.text.model.Vocabulary;
import dev.qastream.formats.text.technology.Lexicon;
import dev.qastream.formats.text.technology.Mentions;
import dev.qastream.formats.text.technology.TagModel;
import dev.qastream.formats.text.technology.Technology;
import dev.qastream.formats.text.training.Group.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Fits the {@link TagModel} so that any one of a post's true families comes first. */
final class TagTrainer {
  private static final int EPOCHS = 6;
  private static final float WORD_RATE = 0.25f;
  private static final float SHARED_RATE = 0.004f;
  private static final float BIAS_RATE = 0.02f;
  private static final int LEAST_POSTS_A_WORD = 5;
  private static final int LEAST_POSTS_A_FAMILY = 8;

  /** {@code possible} are the families that whoever tagged the post could choose from. */
  private record Case(Mentions mentions, BitSet truth, BitSet possible, float weight) {}

  private final int[] families;
  private final Vocabulary words;
  private final float[] measureWeights = new float[Mentions.MEASURES];
  private final float[] wordWeights;

  private TagTrainer(List<Case> cases) {
    families =
        IntStream.rangeClosed(0, TagModel.none())
            .filter(
                f -> cases.stream().filter(c -> c.truth().get(f)).count() >= LEAST_POSTS_A_FAMILY)
            .toArray();
    Map<Integer, Integer> counts = new HashMap<>();
    for (Case next : cases) {
      IntStream.of(next.mentions().words())
          .distinct()
          .forEach(w -> counts.merge(w, 1, Integer::sum));
    }
    counts.values().removeIf(count -> count < LEAST_POSTS_A_WORD);
    words = new Vocabulary(counts.keySet().stream().mapToInt(Integer::intValue).sorted().toArray());
    wordWeights = new float[(words.size() + 1) * families.length];
    Arrays.fill(measureWeights, 0.4f);
  }

  static TagModel train(List<Group> groups, Repair repair) {
    List<Case> cases = cases(groups, repair);
    TagTrainer trainer = new TagTrainer(cases);
    Random random = new Random(1);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(cases, random);
      for (Case next : cases) {
        trainer.learn(next, next.weight() * (1 - epoch / (float) EPOCHS));
      }
    }
    byte[] steps = Steps.of(trainer.wordWeights, TagModel.STEP);
    return new TagModel(trainer.families, trainer.measureWeights, trainer.words, steps);
  }

  /** The families of those tags that the lexicon knows. */
  static BitSet familiesOf(List<String> tags) {
    BitSet families = new BitSet();
    for (String tag : tags) {
      Technology technology = Lexicon.bundled().named(tag);
      if (technology != null) {
        families.set(technology.family());
      }
    }
    return families;
  }

  /** A question is read with its title. */
  static List<Body.Part> parts(Group group, Example post) {
    List<Body.Part> parts = new ArrayList<>(post.parts());
    if (post.question()) {
      parts.add(0, new Body.Part(false, group.title()));
    }
    return parts;
  }

  private static List<Case> cases(List<Group> groups, Repair repair) {
    BitSet any = new BitSet();
    any.set(0, TagModel.none() + 1);
    BitSet none = new BitSet();
    none.set(TagModel.none());
    BitSet inLabels = new BitSet();
    inLabels.or(none);
    groups.stream()
        .filter(group -> group.origin() == Origin.LABELLED)
        .forEach(group -> inLabels.or(familiesOf(group.tags())));
    List<Case> cases = new ArrayList<>();
    for (Group group : groups) {
      BitSet truth = familiesOf(group.tags());
      for (Example post : group.posts()) {
        if (group.origin() == Origin.NOT_PROGRAMMING) {
          if (post.parts().stream().noneMatch(Body.Part::code)) {
            cases.add(new Case(new Mentions(parts(group, post)), none, any, 0.5f));
          }
        } else if (!truth.isEmpty() && group.origin() == Origin.LABELLED) {
          cases.add(new Case(new Mentions(repair.body(post.lines()).parts()), truth, inLabels, 1));
        } else if (!truth.isEmpty()) {
          cases.add(new Case(new Mentions(parts(group, post)), truth, any, 0.3f));
        }
      }
    }
    return cases;
  }

  private void learn(Case next, float pace) {
    int[] known = TagModel.known(words, next.mentions()).stream().toArray();
    float[][] measures = new float[TagModel.none() + 1][Mentions.MEASURES];
    for (int family = 0; family < TagModel.none(); family++) {
      next.mentions().describe(family, measures[family]);
    }
    float[] scores = scores(measures, known);
    float[] actual = restrict(scores, next.possible());
    float[] wanted = restrict(scores, next.truth());
    for (int family = 0; family < scores.length; family++) {
      for (int i = 0; i < Mentions.MEASURES; i++) {
        float change = pace * (wanted[family] - actual[family]);
        measureWeights[i] += SHARED_RATE * change * measures[family][i];
      }
    }
    for (int column = 0; column < families.length; column++) {
      float change = pace * (wanted[families[column]] - actual[families[column]]);
      wordWeights[words.size() * families.length + column] += BIAS_RATE * change;
      float each = WORD_RATE * change * TagModel.wordValue(known.length);
      for (int word : known) {
        wordWeights[word * families.length + column] += each;
      }
    }
  }

  private float[] scores(float[][] measures, int[] known) {
    float[] scores = new float[measures.length];
    for (int family = 0; family < scores.length; family++) {
      for (int i = 0; i < Mentions.MEASURES; i++) {
        scores[family] += measureWeights[i] * measures[family][i];
      }
    }
    for (int column = 0; column < families.length; column++) {
      float sum = 0;
      for (int word : known) {
        sum += wordWeights[word * families.length + column];
      }
      float bias = wordWeights[words.size() * families.length + column];
      scores[families[column]] += bias + sum * TagModel.wordValue(known.length);
    }
    return scores;
  }

  private static float[] restrict(float[] scores, BitSet families) {
    float[] restricted = new float[scores.length];
    Arrays.fill(restricted, Float.NEGATIVE_INFINITY);
    families.stream().forEach(family -> restricted[family] = scores[family]);
    return TagModel.normalise(restricted);
  }
}

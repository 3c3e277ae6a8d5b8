package dev.qastream.formats.text.technology;

import dev.qastream.formats.text.model.Bundled;
import dev.qastream.formats.text.model.Vocabulary;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Weighs a post's {@link Mentions} into a probability for each family of technologies. Every family
 * is judged by the lexicon; those with enough training posts also by their words.
 *
 * @param families those that have weights for words; {@link #none()} may be among them
 * @param measureWeights one for each of the {@link Mentions#MEASURES}, shared by all families
 * @param wordWeights a row of {@link #STEP}s for each word and a last one for the biases, with a
 *     column for each of the {@code families}
 */
public record TagModel(
    int[] families, float[] measureWeights, Vocabulary words, byte[] wordWeights) {
  public static final String FILE = "tags.bin";
  public static final float STEP = 1f / 20;

  /** Read from the jar when first asked for. */
  public static TagModel bundled() {
    return Holder.BUNDLED;
  }

  /** The family that stands for no technology at all. It follows the lexicon's families. */
  public static int none() {
    return Lexicon.bundled().families();
  }

  /** The indexes of the known words, each once. */
  public static BitSet known(Vocabulary words, Mentions mentions) {
    BitSet known = new BitSet(words.size());
    for (int hash : mentions.words()) {
      int word = words.indexOf(hash);
      if (word != Vocabulary.UNKNOWN) {
        known.set(word);
      }
    }
    return known;
  }

  /** What each of so many known words counts for. */
  public static float wordValue(int known) {
    return (float) (2 / Math.sqrt(known + 8));
  }

  /** Turns log-odds into probabilities in place. */
  public static float[] normalise(float[] scores) {
    float best = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      best = Math.max(best, score);
    }
    float sum = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = scores[i] < best - 8 ? 0 : (float) StrictMath.exp(scores[i] - best);
      sum += scores[i];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= sum;
    }
    return scores;
  }

  /** By family, and last for {@link #none()}. */
  float[] probabilities(Mentions mentions) {
    float[] scores = new float[none() + 1];
    float[] measures = new float[Mentions.MEASURES];
    for (int family = 0; family < scores.length - 1; family++) {
      if (mentions.ofFamily(family) > 0) {
        mentions.describe(family, measures);
        for (int i = 0; i < measures.length; i++) {
          scores[family] += measureWeights[i] * measures[i];
        }
      }
    }
    BitSet known = known(words, mentions);
    int[] sums = new int[families.length];
    for (int word = known.nextSetBit(0); word >= 0; word = known.nextSetBit(word + 1)) {
      for (int column = 0; column < sums.length; column++) {
        sums[column] += wordWeights[word * sums.length + column];
      }
    }
    float value = wordValue(known.cardinality());
    for (int column = 0; column < sums.length; column++) {
      int bias = wordWeights[words.size() * sums.length + column];
      scores[families[column]] += STEP * (bias + value * sums[column]);
    }
    return normalise(scores);
  }

  /** Families are stored by name, so the lexicon may gain entries without new training. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(families.length);
    for (int family : families) {
      out.writeUTF(family == none() ? "" : Lexicon.bundled().technologies().get(family).tag());
    }
    for (float weight : measureWeights) {
      out.writeFloat(weight);
    }
    words.write(out);
    out.write(wordWeights);
  }

  private static TagModel read(DataInput in) throws IOException {
    List<Integer> families = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      String tag = in.readUTF();
      families.add(tag.isEmpty() ? none() : Lexicon.bundled().require(tag).family());
    }
    float[] measureWeights = new float[Mentions.MEASURES];
    for (int i = 0; i < measureWeights.length; i++) {
      measureWeights[i] = in.readFloat();
    }
    Vocabulary words = Vocabulary.read(in);
    byte[] wordWeights = new byte[(words.size() + 1) * families.size()];
    in.readFully(wordWeights);
    int[] columns = families.stream().mapToInt(Integer::intValue).toArray();
    return new TagModel(columns, measureWeights, words, wordWeights);
  }

  private static final class Holder {
    private static final TagModel BUNDLED = Bundled.read(TagModel.class, FILE, TagModel::read);
  }
}

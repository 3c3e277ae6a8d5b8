package dev.qastream.formats.text.technology;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.text.token.Tokens;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What the beginning of a post says about technologies: its words, and its phrases' weights. */
public final class Mentions {
  /** How many numbers {@link #describe} gives. */
  public static final int MEASURES = 5;

  private static final int MOST_CHARACTERS = 2400;
  private static final int MOST_OF_A_PART = 900;
  private static final float STRONG = 3;

  private final Lexicon lexicon = Lexicon.bundled();
  private final float[] byTechnology = new float[lexicon.technologies().size()];
  private final float[] inProse = new float[lexicon.families()];
  private final float[] inCode = new float[lexicon.families()];
  private final float[] strong = new float[lexicon.families()];
  private final BitSet seen = new BitSet();
  private final BitSet seenAgain = new BitSet();
  private int[] words = new int[0];
  private int wordCount;
  private float most;

  public Mentions(List<Body.Part> parts) {
    Tokens tokens = new Tokens();
    int left = MOST_CHARACTERS;
    for (int i = 0; i < parts.size() && left > 0; i++) {
      Body.Part part = parts.get(i);
      int length = Math.min(part.text().length(), Math.min(left, MOST_OF_A_PART));
      left -= length;
      lexicon.find(tokens.read(part.text(), length), phrase -> count(phrase, part.code()));
      addWords(tokens);
    }
    for (int family = 0; family < inProse.length; family++) {
      most = Math.max(most, ofFamily(family));
    }
  }

  /** The hashes of the words, with repeats. */
  public int[] words() {
    return Arrays.copyOf(words, wordCount);
  }

  /** Puts the evidence for the family into {@code measures}. */
  public void describe(int family, float[] measures) {
    float all = ofFamily(family);
    measures[0] = (float) Math.sqrt(all);
    measures[1] = (float) Math.sqrt(inProse[family]);
    measures[2] = (float) Math.sqrt(inCode[family]);
    measures[3] = (float) Math.sqrt(strong[family]);
    measures[4] = 3 * all / (most + 1);
  }

  public float ofFamily(int family) {
    return inProse[family] + inCode[family];
  }

  float of(Technology technology) {
    return byTechnology[technology.index()];
  }

  /** The evidence for the best-supported family. */
  float most() {
    return most;
  }

  /** A phrase counts in full once and by half a second time. */
  private void count(int phrase, boolean code) {
    if (seenAgain.get(phrase)) {
      return;
    }
    float share = seen.get(phrase) ? 0.5f : 1;
    (seen.get(phrase) ? seenAgain : seen).set(phrase);
    for (Clue clue : lexicon.clues(phrase)) {
      int family = clue.technology().family();
      float weight = clue.weight(code);
      (code ? inCode : inProse)[family] += share * weight;
      if (weight >= STRONG) {
        strong[family] += share * weight;
        byTechnology[clue.technology().index()] += share * weight;
      }
    }
  }

  private void addWords(Tokens tokens) {
    if (wordCount + tokens.size() > words.length) {
      words = Arrays.copyOf(words, 2 * (wordCount + tokens.size()));
    }
    for (int i = 1; i < tokens.size() - 1; i++) {
      words[wordCount++] = tokens.hash(i);
    }
  }
}

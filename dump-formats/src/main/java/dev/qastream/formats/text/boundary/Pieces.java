package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.line.Line;
import dev.qastream.formats.text.line.Trait;
import dev.qastream.formats.text.technology.Clue;
import dev.qastream.formats.text.technology.Lexicon;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Text divided at every line that might begin a post. Gap {@code n} lies before piece {@code n}, so
 * gap 0 is the beginning of the text.
 */
final class Pieces {
  /** A term ties two pieces together only if they are at most so far apart. */
  static final int REACH = 12;

  /** The measures of a piece, after those of its terms by kind. */
  static final int CODE_LINES = Terms.KINDS;

  static final int PROSE_LINES = CODE_LINES + 1;
  static final int PROSE_LENGTH = CODE_LINES + 2;
  static final int ASKING = CODE_LINES + 3;
  static final int CARELESS = CODE_LINES + 4;
  static final int BROKEN_LINES = CODE_LINES + 5;
  static final int QUESTIONS = CODE_LINES + 6;
  static final int ADVICE = CODE_LINES + 7;
  static final int MEASURES = CODE_LINES + 8;

  /** Below these log-odds, of one line closing and the next opening, hardly any post begins. */
  private static final float LEAST_LIKELY = -8.5f;

  private static final int NEAR = 4;
  private static final int RECENT_BITS = 12;

  private final List<Evidence> lines;
  private final int[] starts;
  private final float[][] measures;
  private final float[][] technologies;

  private final int[] cues;
  private final float[][] ties;

  Pieces(List<Evidence> lines) {
    this.lines = lines;
    starts = IntStream.range(0, lines.size()).filter(i -> i == 0 || mayOpen(i)).toArray();
    measures = new float[starts.length][MEASURES];
    ties = new float[starts.length][REACH * Terms.KINDS];
    technologies = new float[starts.length][];

    cues = new int[starts.length];
    int[] recent = new int[2 << RECENT_BITS];
    for (int piece = 0; piece < starts.length; piece++) {
      for (int i = starts[piece]; i < end(piece); i++) {
        measure(lines.get(i), measures[piece]);
        tie(lines.get(i).terms(), piece, recent);
        cues[piece] |= lines.get(i).cues();
      }
    }
    findTechnologies();
  }

  int count() {
    return starts.length;
  }

  int start(int piece) {
    return starts[piece];
  }

  int end(int piece) {
    return piece + 1 < starts.length ? starts[piece + 1] : lines.size();
  }

  Line line(int index) {
    return index < 0 || index >= lines.size() ? Line.NONE : lines.get(index).line();
  }

  /** The log-odds of a post beginning at the line, by it and the line before alone. */
  float firstImpression(int index) {
    return line(index).get(Trait.OPENS) + line(index - 1).get(Trait.CLOSES);
  }

  float[][] measures() {
    return measures;
  }

  /** The kinds of {@link Cue} in the piece. */
  int cues(int piece) {
    return cues[piece];
  }

  /** The kinds of {@link Cue} in the piece's last line. */
  int lastCues(int piece) {
    return lines.get(end(piece) - 1).cues();
  }

  /** How much the piece shares with those just before it, or just after it. */
  float attachment(int piece, boolean backwards) {
    float sum = 0;
    for (int distance = 1; distance <= NEAR; distance++) {
      int later = backwards ? piece : piece + distance;
      for (int kind = 0; kind < Terms.KINDS && later < count(); kind++) {
        sum += tie(later, distance, kind) / distance;
      }
    }
    return sum;
  }

  /** For each piece, the evidence for each family of technologies that the text mentions. */
  float[][] technologies() {
    return technologies;
  }

  /** The weight of the piece's terms of that kind that last stood {@code distance} pieces back. */
  float tie(int piece, int distance, int kind) {
    return ties[piece][(distance - 1) * Terms.KINDS + kind];
  }

  private boolean mayOpen(int index) {
    return !lines.get(index).tied() && firstImpression(index) > LEAST_LIKELY;
  }

  private static void measure(Evidence evidence, float[] measures) {
    Line line = evidence.line();
    if (line.get(Trait.CODE) > 0) {
      measures[CODE_LINES]++;
      return;
    }
    measures[PROSE_LENGTH] += line.get(Trait.LENGTH) * line.get(Trait.LENGTH) / 100;
    measures[QUESTIONS] += Cue.ASKS.isIn(evidence.cues()) ? 1 : 0;
    measures[ADVICE] += Cue.ADVISES.isIn(evidence.cues()) ? 1 : 0;
    measures[ASKING] += line.get(Trait.ASKS);
    if (line.get(Trait.CONTINUES) > 0) {
      measures[BROKEN_LINES]++;
    } else {
      measures[PROSE_LINES]++;
      measures[CARELESS] += line.get(Trait.STARTS_LOWER);
    }
  }

  /** {@code recent} holds pairs of a term and its last piece; a clash forgets the older term. */
  private void tie(int[] terms, int piece, int[] recent) {
    for (int term : terms) {
      int slot = 2 * (term >>> (Integer.SIZE - RECENT_BITS));
      int distance = recent[slot] == term ? piece - recent[slot + 1] : Integer.MAX_VALUE;
      if (distance > 0) {

        measures[piece][Terms.kind(term)] += Terms.weight(term);
        if (distance <= REACH) {
          ties[piece][(distance - 1) * Terms.KINDS + Terms.kind(term)] += Terms.weight(term);
        }
        recent[slot] = term;
        recent[slot + 1] = piece;
      }
    }
  }

  /** The first columns are the {@link Realms}; a family gets a column once it is met. */
  private void findTechnologies() {
    int[] columns = new int[Lexicon.bundled().families()];
    int width = Realms.COUNT;
    for (Evidence line : lines) {
      for (Clue clue : line.clues()) {
        int family = clue.technology().family();
        columns[family] = columns[family] == 0 ? width++ : columns[family];
      }
    }
    float[] sums = new float[width];
    for (int piece = 0; piece < starts.length; piece++) {
      for (int i = starts[piece]; i < end(piece); i++) {
        boolean code = line(i).get(Trait.CODE) > 0;
        for (Clue clue : lines.get(i).clues()) {
          int family = clue.technology().family();
          sums[columns[family]] += clue.weight(code);
          sums[Realms.of(family)] += clue.weight(code);
        }
      }
      technologies[piece] = new float[width];
      for (int column = 0; column < width; column++) {
        float sum = sums[column];
        technologies[piece][column] = sum == 0 ? 0 : sum / (1 + sum / 12);
      }
      Arrays.fill(sums, 0);
    }
  }
}

package dev.qastream.formats.text.training;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.text.line.Line;
import dev.qastream.formats.text.line.LineFeatures;
import dev.qastream.formats.text.line.LineModel;
import dev.qastream.formats.text.token.Tokens;
import dev.qastream.formats.text.training.Rendering.Was;
import java.util.List;

/**
 * A post as lines.
 *
 * @param kinds what each line was; empty for a labelled answer, where nobody knows
 * @param parts empty for a labelled answer
 * @param slots the features of each line
 */
record Example(
    boolean question,
    List<String> lines,
    List<Was> kinds,
    List<Body.Part> parts,
    List<int[]> slots) {
  static Example of(boolean question, Rendering rendering) {
    List<String> lines = rendering.lines();
    return new Example(question, lines, rendering.kinds(), rendering.parts(), slots(lines));
  }

  static Example labelled(List<String> lines) {
    return new Example(false, lines, List.of(), List.of(), slots(lines));
  }

  private static List<int[]> slots(List<String> lines) {
    Tokens tokens = new Tokens();
    LineFeatures features = new LineFeatures();
    return lines.stream()
        .map(line -> features.read(tokens.read(Line.clean(line), LineModel.LONGEST)).toArray())
        .toList();
  }
}

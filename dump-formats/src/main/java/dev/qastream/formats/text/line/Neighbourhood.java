package dev.qastream.formats.text.line;

import dev.qastream.formats.text.model.Inputs;
import java.util.List;

/** Describes each line of a post together with the lines around it. */
public final class Neighbourhood {
  private static final Trait[] NEAR = {
    Trait.CODE,
    Trait.BROKEN,
    Trait.CONTINUES,
    Trait.LENGTH,
    Trait.ENDS_IN_COLON,
    Trait.ENDS_SENTENCE
  };
  private static final float PLAINLY = 4;
  private static final float FADE = 0.7f;

  private final List<Line> lines;
  private final float[] codeBefore;
  private final float[] codeAfter;
  private final Inputs inputs = new Inputs();

  public Neighbourhood(List<Line> lines) {
    this.lines = lines;
    int count = lines.size();
    codeBefore = new float[count];
    codeAfter = new float[count];
    for (int i = 1; i < count; i++) {
      codeBefore[i] = FADE * codeBefore[i - 1] + lines.get(i - 1).get(Trait.CODE);
      codeAfter[count - 1 - i] = FADE * codeAfter[count - i] + lines.get(count - i).get(Trait.CODE);
    }
  }

  /** Whether the line and those around it leave no doubt. */
  boolean isPlainlyCode(int index) {
    return line(index).get(Trait.CODE) > PLAINLY && codeBefore[index] > PLAINLY;
  }

  /** Valid until the next call. */
  public Inputs of(int index) {
    inputs.clear();
    for (int near = index - 1; near <= index + 1; near++) {
      for (Trait trait : NEAR) {
        inputs.add(line(near).get(trait));
      }
    }
    inputs.add(line(index).get(Trait.STARTS_LOWER));
    inputs.add(line(index).get(Trait.OPENS));
    inputs.add(line(index - 2).get(Trait.CODE));
    inputs.add(line(index + 2).get(Trait.CODE));
    inputs.add(codeBefore[index]);
    inputs.add(codeAfter[index]);
    return inputs;
  }

  private Line line(int index) {
    return index < 0 || index >= lines.size() ? Line.NONE : lines.get(index);
  }
}

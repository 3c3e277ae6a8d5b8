package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.line.KeyLines;
import dev.qastream.formats.text.line.Line;
import dev.qastream.formats.text.line.LineFeatures;
import dev.qastream.formats.text.line.LineModel;
import dev.qastream.formats.text.line.Trait;
import dev.qastream.formats.text.technology.Clue;
import dev.qastream.formats.text.technology.Lexicon;
import dev.qastream.formats.text.token.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Reads lines once for everything that the splitters need. Thread-safe. */
public record EvidenceReader(LineModel lineModel, Terms terms) {
  private static final float SURELY_CODE = 2;

  public List<Evidence> read(List<String> lines) {
    Lexicon lexicon = Lexicon.bundled();
    Tokens tokens = new Tokens();
    LineFeatures features = new LineFeatures();
    BitSet keys = KeyLines.afterHeaders(lines);
    List<Evidence> evidence = new ArrayList<>(lines.size());
    for (String text : lines) {
      String clean = Line.clean(text).stripLeading();
      tokens.read(clean, LineModel.LONGEST);
      List<Clue> clues = new ArrayList<>();
      lexicon.find(tokens, phrase -> Collections.addAll(clues, lexicon.clues(phrase)));
      Line line = lineModel.judge(text, tokens, features);
      evidence.add(
          new Evidence(
              line,
              terms.of(clean, tokens),
              clues,
              line.get(Trait.CODE) < SURELY_CODE ? Cue.find(tokens) : 0,
              clean.isEmpty() || keys.get(evidence.size())));
    }
    return evidence;
  }
}

package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.line.Line;
import dev.qastream.formats.text.technology.Clue;
import java.util.List;

/**
 * All that one line says about where posts begin.
 *
 * @param terms as {@link Terms} packs them
 * @param cues a bit for each kind of {@link Cue}
 * @param tied whether no post can begin with it
 */
public record Evidence(Line line, int[] terms, List<Clue> clues, int cues, boolean tied) {}

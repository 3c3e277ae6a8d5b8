package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.model.Network;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where posts begin in lines that nothing separates. Each method gives the indexes of those
 * lines in order, without the first line. Thread-safe.
 *
 * @param streamRounds revise the {@link Gaps} between answers that are mostly unrelated
 * @param threadRounds revise the gaps between posts on one subject
 * @param handover judges each gap of a thread as its {@link Handover}
 */
public record Splitter(
    EvidenceReader reader,
    List<Network> streamRounds,
    List<Network> threadRounds,
    Network handover) {
  /** F1 is best when the bar is a little under half of the F1 that can be reached. */
  private static final float BAR_IN_STREAM = 0.4f;

  /** Two answers to one question do less harm merged than one does in halves. */
  private static final float BAR_IN_THREAD = 0.5f;

  /** For answers to any questions. */
  public List<Integer> stream(List<String> lines) {
    return believed(judge(lines, streamRounds), 1, BAR_IN_STREAM, new ArrayList<>());
  }

  /** For answers to one question. */
  public List<Integer> answers(List<String> lines) {
    return believed(judge(lines, threadRounds), 1, BAR_IN_THREAD, new ArrayList<>());
  }

  /** For a question that runs into its answers. */
  public List<Integer> thread(List<String> lines) {
    Gaps gaps = judge(lines, threadRounds);
    int first = new Handover(gaps).find(handover);
    List<Integer> starts = new ArrayList<>();
    if (first < gaps.end()) {
      starts.add(gaps.line(first));
    }
    return believed(gaps, first + 1, BAR_IN_THREAD, starts);
  }

  private Gaps judge(List<String> lines, List<Network> rounds) {
    Gaps gaps = new Gaps(reader.read(lines));
    rounds.forEach(gaps::revise);
    return gaps;
  }

  private static List<Integer> believed(Gaps gaps, int from, float bar, List<Integer> starts) {
    for (int gap = from; gap < gaps.end(); gap++) {
      if (gaps.belief(gap) > bar) {
        starts.add(gaps.line(gap));
      }
    }
    return starts;
  }
}

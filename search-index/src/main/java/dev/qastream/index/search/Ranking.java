package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.analysis.Word;
import dev.qastream.index.document.Fields;
import dev.qastream.index.document.Flag;
import dev.qastream.index.search.Wording.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Scores a match: a flat sum of BM25 clauses, which Lucene can bound and so skip most matches. */
final class Ranking {
  private static final double TITLE = 0.6;
  private static final double TAG = 0.5;
  private static final double FILLER = 0.3;
  private static final double PART = 0.25;
  private static final double NEIGHBOURS = 0.2;
  private static final double AS_TYPED = 0.5;

  /** Each step of merit is worth this share of an average word of the query. */
  private static final double MERIT = 0.05;

  private static final List<JsonNode> MERITS =
      List.of(
          Dsl.flag(Flag.ACCEPTED),
          Dsl.flag(Flag.HAS_ACCEPTED),
          Dsl.not(Dsl.flag(Flag.VOTED_DOWN)),
          Dsl.flag(Flag.VOTED_3),
          Dsl.flag(Flag.VOTED_30),
          Dsl.flag(Flag.VOTED_300));

  private final Map<JsonNode, Double> clauses = new LinkedHashMap<>();

  private Ranking() {}

  static JsonNode of(Wording wording, Frequencies frequencies) {
    var ranking = new Ranking();
    wording.plain().forEach(ranking::addPlain);
    ranking.addNeighbours(wording);
    wording.demanded().forEach(ranking::addDemanded);
    var all = new ArrayList<JsonNode>();
    ranking.clauses.forEach((clause, weight) -> all.add(Dsl.weighted(weight, clause)));
    double merit = MERIT * averageWeight(wording, frequencies);
    MERITS.forEach(flag -> all.add(Dsl.constant(merit, flag)));
    // With this, every post matches some clause, and the filter alone decides what is a result.
    all.add(Dsl.constant(merit / 100, Dsl.flag(Flag.VOTED_DOWN)));
    return Dsl.anyOf(all);
  }

  private void addPlain(Run run) {
    for (Word word : run.words()) {
      if (Wording.isFiller(word)) {
        addText(FILLER, List.of(word.term()));
        continue;
      }
      addText(1, List.of(word.term()));
      add(TAG, Dsl.term(Fields.TAGS, word.exact()));
      if (word.parts().size() > 1) {
        addText(PART, word.parts());
      }
    }
    if (run.terms().size() > 1) {
      addText(AS_TYPED, run.terms());
    }
    if (run.symbols().size() > run.terms().size()) {
      add(AS_TYPED, Dsl.phrase(Fields.CODE, run.symbols()));
    }
  }

  private void addNeighbours(Wording wording) {
    List<Word> words = wording.plain().stream().flatMap(run -> run.words().stream()).toList();
    for (int i = 1; i < words.size(); i++) {
      Word left = words.get(i - 1);
      Word right = words.get(i);
      if (!Wording.isFiller(left) && !Wording.isFiller(right)) {
        add(NEIGHBOURS, Dsl.phrase(Fields.BODY, List.of(left.term(), right.term())));
      }
    }
  }

  private void addDemanded(Run run) {
    for (String field : TextMatch.fields(run)) {
      add(field.equals(Fields.TITLE) ? TITLE : 1, TextMatch.in(field, run));
    }
    if (run.isPrefix()) {
      addText(PART, run.terms());
    } else if (run.symbols().size() > run.terms().size()) {
      add(AS_TYPED, Dsl.phrase(Fields.CODE, run.symbols()));
    }
  }

  private void addText(double weight, List<String> terms) {
    add(weight, Dsl.phrase(Fields.BODY, terms));
    add(weight * TITLE, Dsl.phrase(Fields.TITLE, terms));
  }

  private void add(double weight, JsonNode clause) {
    clauses.merge(clause, weight, Math::max);
  }

  private static double averageWeight(Wording wording, Frequencies frequencies) {
    return wording.terms().stream()
        .filter(term -> frequencies.of(term) > 0)
        .mapToDouble(frequencies::weight)
        .average()
        .orElse(1);
  }
}

package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.analysis.Word;
import dev.qastream.index.analysis.Words;
import dev.qastream.index.document.Fields;
import dev.qastream.index.document.Flag;
import dev.qastream.index.search.Wording.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Scores a match: a flat sum of BM25 clauses, which Lucene can bound and so skip most matches. */
final class Ranking {
  private static final double TITLE = 0.8;
  private static final double TAG = 0.5;
  private static final double FILLER = 0.3;
  private static final double PART = 0.3;
  private static final double JOINED = 0.7;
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

  /** Beyond this, the clauses of least weight are dropped. */
  private static final int MAX_CLAUSES = 160;

  /** Two words that are each in more posts than this cost much to find side by side. */
  private static final int MAX_NEIGHBOUR_POSTS = 20_000;

  private final Map<JsonNode, Double> clauses = new LinkedHashMap<>();

  private Ranking() {}

  static JsonNode of(Wording wording, Frequencies frequencies) {
    var ranking = new Ranking();
    wording.plain().forEach(ranking::addPlain);
    ranking.addNeighbours(wording, frequencies);
    wording.demanded().forEach(ranking::addDemanded);
    var all = new ArrayList<JsonNode>();
    ranking.clauses.entrySet().stream()
        .sorted(Map.Entry.<JsonNode, Double>comparingByValue().reversed())
        .limit(MAX_CLAUSES)
        .forEach(clause -> all.add(Dsl.weighted(clause.getValue(), clause.getKey())));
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
        word.parts().forEach(part -> add(PART, Dsl.term(Fields.BODY, part)));
      }
    }
    if (run.terms().size() > 1) {
      addText(AS_TYPED, run.terms());
    }
    if (run.symbols().size() > run.terms().size()) {
      add(AS_TYPED, Dsl.phrase(Fields.CODE, run.symbols()));
    }
  }

  private void addNeighbours(Wording wording, Frequencies frequencies) {
    List<Word> words = wording.plain().stream().flatMap(run -> run.words().stream()).toList();
    for (int i = 1; i < words.size(); i++) {
      Word left = words.get(i - 1);
      Word right = words.get(i);
      if (Wording.isFiller(left) || Wording.isFiller(right)) {
        continue;
      }
      // "drop down" is often written "dropdown".
      add(JOINED, Dsl.term(Fields.BODY, Words.stem(left.exact() + right.exact())));
      if (Math.min(frequencies.of(left.term()), frequencies.of(right.term()))
          <= MAX_NEIGHBOUR_POSTS) {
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

package dev.qastream.index.search;

import dev.qastream.index.analysis.Analyzer;
import dev.qastream.index.analysis.Token;
import dev.qastream.index.analysis.Word;
import dev.qastream.index.search.Wording.Run;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the words of one query in a text. */
final class Highlighter {
  /**
   * A range of a text, in UTF-16 code units; the end is exclusive.
   *
   * @param cause what it matches of the query
   */
  record Mark(int start, int end, String cause) {}

  private final Analyzer analyzer;
  private final Set<String> terms = new HashSet<>();
  private final Set<List<String>> identifiers = new HashSet<>();
  private final List<String> prefixes = new ArrayList<>();

  /** Marked only where they stand whole, since their pieces are everywhere. */
  private final List<List<String>> phrases = new ArrayList<>();

  private final List<List<String>> codePhrases = new ArrayList<>();

  Highlighter(Wording wording, Analyzer analyzer) {
    this.analyzer = analyzer;
    for (Run run : wording.telling()) {
      for (Word word : run.keywords().isEmpty() ? run.words() : run.keywords()) {
        terms.add(word.term());
        if (word.parts().size() > 1) {
          identifiers.add(word.parts());
          phrases.add(word.parts());
        }
      }
      codePhrases.add(run.symbols());
    }
    for (Run run : wording.demanded()) {
      if (run.isPrefix()) {
        prefixes.add(run.symbols().get(run.symbols().size() - 1));
      } else if (run.symbols().size() == 1 && !run.tokens().isEmpty()) {
        terms.addAll(run.terms());
      } else {
        codePhrases.add(run.symbols());
        if (!run.isCode()) {
          phrases.add(run.terms());
        }
      }
    }
  }

  /** In order, and not overlapping. */
  List<Mark> marks(String text, boolean isCode) {
    var marks = new ArrayList<Mark>();
    List<Token> words = analyzer.text(text);
    for (Token token : words) {
      cause(token.word())
          .ifPresent(cause -> marks.add(new Mark(token.start(), token.end(), cause)));
    }
    markPhrases(phrases, words, false, marks);
    if (isCode) {
      markPhrases(codePhrases, analyzer.code(text), true, marks);
    }
    marks.sort((a, b) -> a.start() != b.start() ? a.start() - b.start() : b.end() - a.end());
    var apart = new ArrayList<Mark>();
    for (Mark mark : marks) {
      if (apart.isEmpty() || apart.get(apart.size() - 1).end() <= mark.start()) {
        apart.add(mark);
      }
    }
    return apart;
  }

  private Optional<String> cause(Word word) {
    if (terms.contains(word.term()) || identifiers.contains(word.parts())) {
      return Optional.of(word.term());
    }
    if (word.parts().isEmpty() && prefixes.isEmpty()) {
      return Optional.empty();
    }
    return Stream.concat(
            word.parts().stream().filter(terms::contains),
            prefixes.stream().filter(prefix -> begins(word, prefix)))
        .findFirst();
  }

  private static boolean begins(Word word, String prefix) {
    return word.exact().startsWith(prefix)
        || word.parts().stream().anyMatch(part -> part.startsWith(prefix));
  }

  private static void markPhrases(
      List<List<String>> phrases, List<Token> tokens, boolean exact, List<Mark> marks) {
    if (phrases.isEmpty()) {
      return;
    }
    List<String> forms =
        tokens.stream().map(token -> exact ? token.word().exact() : token.word().term()).toList();
    for (List<String> phrase : phrases) {
      for (int i = 0; i + phrase.size() <= forms.size(); i++) {
        if (forms.get(i).equals(phrase.get(0))
            && forms.subList(i, i + phrase.size()).equals(phrase)) {
          int end = tokens.get(i + phrase.size() - 1).end();
          marks.add(new Mark(tokens.get(i).start(), end, String.join(" ", phrase)));
        }
      }
    }
  }
}

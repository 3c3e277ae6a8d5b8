package dev.qastream.index.search;

import dev.qastream.index.analysis.Analyzer;
import dev.qastream.index.analysis.Token;
import dev.qastream.index.analysis.Word;
import dev.qastream.index.query.Condition.Phrase;
import dev.qastream.index.query.Condition.Prefix;
import dev.qastream.index.query.Condition.Scope;
import dev.qastream.index.query.Query;
import dev.qastream.index.query.Query.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The text of a query, analysed.
 *
 * @param plain the plain text, of which not all need match
 * @param demanded the text of the phrases and prefixes that a result has
 */
record Wording(List<Run> plain, List<Run> demanded) {
  /** A longer text is searched for by its start. */
  private static final int MAX_WORDS = 48;

  /** Words that help to rank, but alone make no post a result. */
  private static final Set<String> FILLERS =
      Set.of(
          ("a an the and or of to in on at by for from with into as is are was be been it its this"
                  + " that these there i my me we you your do does did can could should would will"
                  + " how what why when where which who vs s t")
              .split(" "));

  /**
   * Text that was typed without a space, such as {@code std::vector}, or else as a phrase.
   *
   * @param tokens its words, placed within the span
   * @param symbols all its words and symbols, as code is indexed
   */
  record Run(Span span, Scope scope, boolean isPrefix, List<Token> tokens, List<String> symbols) {
    static Run of(Span span, Scope scope, boolean isPrefix, Analyzer analyzer) {
      return new Run(
          span,
          scope,
          isPrefix,
          analyzer.text(span.text()),
          analyzer.code(span.text()).stream().map(token -> token.word().exact()).toList());
    }

    static Run of(Phrase phrase, Analyzer analyzer) {
      return of(new Span(phrase.text(), 0), phrase.scope(), false, analyzer);
    }

    static Run of(Prefix prefix, Analyzer analyzer) {
      return of(new Span(prefix.text(), 0), prefix.scope(), true, analyzer);
    }

    List<Word> words() {
      return tokens.stream().map(Token::word).toList();
    }

    List<String> terms() {
      return tokens.stream().map(token -> token.word().term()).toList();
    }

    /** The words that are not fillers. */
    List<Word> keywords() {
      return words().stream().filter(word -> !isFiller(word)).toList();
    }

    /** Whether only the code field can answer it. */
    boolean isCode() {
      return scope == Scope.CODE || tokens.isEmpty();
    }
  }

  static Wording of(Query query, Analyzer analyzer) {
    var plain = new ArrayList<Run>();
    int room = MAX_WORDS;
    for (Span span : query.words()) {
      Run run = Run.of(span, Scope.ANYWHERE, false, analyzer);
      if (run.tokens().size() > room) {
        var start =
            new Span(span.text().substring(0, run.tokens().get(room).start()), span.start());
        run = Run.of(start, Scope.ANYWHERE, false, analyzer);
      }
      if (room > 0 && !run.symbols().isEmpty()) {
        plain.add(run);
        room = Math.max(0, room - Math.max(1, run.tokens().size()));
      }
    }
    var demanded = new ArrayList<Run>();
    query
        .wanted()
        .forEach(
            condition -> {
              if (condition instanceof Phrase phrase) {
                demanded.add(Run.of(phrase, analyzer));
              } else if (condition instanceof Prefix prefix) {
                demanded.add(Run.of(prefix, analyzer));
              }
            });
    return new Wording(List.copyOf(plain), List.copyOf(demanded));
  }

  static boolean isFiller(Word word) {
    return FILLERS.contains(word.exact());
  }

  boolean isEmpty() {
    return plain.isEmpty() && demanded.isEmpty();
  }

  /** The plain runs that say most: those with a keyword, else with any word, else all. */
  List<Run> telling() {
    List<Run> withKeywords = plain.stream().filter(run -> !run.keywords().isEmpty()).toList();
    if (!withKeywords.isEmpty()) {
      return withKeywords;
    }
    List<Run> withWords = plain.stream().filter(run -> !run.tokens().isEmpty()).toList();
    return withWords.isEmpty() ? plain : withWords;
  }

  /** The distinct terms of all words. */
  Set<String> terms() {
    var terms = new LinkedHashSet<String>();
    plain.forEach(run -> terms.addAll(run.terms()));
    demanded.forEach(run -> terms.addAll(run.terms()));
    return terms;
  }
}

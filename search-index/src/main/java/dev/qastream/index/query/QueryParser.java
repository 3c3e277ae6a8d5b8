package dev.qastream.index.query;

import dev.qastream.index.analysis.Tokenizer;
import dev.qastream.index.document.Fields;
import dev.qastream.index.document.Keys;
import dev.qastream.index.query.Condition.AnyOf;
import dev.qastream.index.query.Condition.Keyword;
import dev.qastream.index.query.Condition.Not;
import dev.qastream.index.query.Condition.Scope;
import dev.qastream.index.query.Condition.TagPrefix;
import dev.qastream.index.query.Piece.Form;
import dev.qastream.index.query.Query.Span;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads Stack Overflow's search syntax. Whatever is not syntax is text. Thread-safe. */
public final class QueryParser {
  public static final int MAX_LENGTH = 4096;

  /** With the most words that are ranked by, this stays under OpenSearch's 1,024 clauses. */
  private static final int MAX_CONDITIONS = 32;

  private final Operators operators;

  /**
   * @param clock gives the moment from which {@code 3m..} counts back
   */
  public QueryParser(Clock clock) {
    this.operators = new Operators(clock);
  }

  /**
   * @throws BadQueryException if the query is too long or an operator's value is not allowed
   */
  public Query parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new BadQueryException(
          "A query has at most %d characters, and this one has %d."
              .formatted(MAX_LENGTH, text.length()));
    }
    List<Piece> pieces = Piece.split(text);
    List<Optional<Condition>> meanings =
        Literals.isPasted(text)
            ? aroundPasted(pieces)
            : IntStream.range(0, pieces.size()).mapToObj(i -> condition(pieces, i)).toList();
    if (meanings.stream().flatMap(Optional::stream).count() > MAX_CONDITIONS) {
      throw new BadQueryException(
          "A query has at most %d tags, phrases, exclusions and operators."
              .formatted(MAX_CONDITIONS));
    }
    return assemble(text, pieces, meanings);
  }

  private static Query assemble(
      String text, List<Piece> pieces, List<Optional<Condition>> meanings) {
    var words = new ArrayList<Span>();
    var conditions = new ArrayList<Condition>();
    boolean alternative = false;
    for (int i = 0; i < pieces.size(); i++) {
      Span span = pieces.get(i).span();
      if (meanings.get(i).isPresent()) {
        Condition condition = meanings.get(i).get();
        conditions.add(
            alternative ? either(conditions.remove(conditions.size() - 1), condition) : condition);
        alternative = false;
      } else if (span.text().equalsIgnoreCase("or") && standsBetweenConditions(meanings, i)) {
        alternative = true;
      } else if (!span.text().equals("*")
          && !(span.text().equalsIgnoreCase("and") && standsBetweenConditions(meanings, i))) {
        addWords(span, words);
      }
    }
    return new Query(text, List.copyOf(words), List.copyOf(conditions));
  }

  /** Quoted text that is no phrase may hold white space. */
  private static void addWords(Span span, List<Span> words) {
    int start = span.start();
    for (String word : span.text().split("\\s", -1)) {
      if (!word.isEmpty()) {
        words.add(new Span(word, start));
      }
      start += word.length() + 1;
    }
  }

  private static boolean standsBetweenConditions(List<Optional<Condition>> meanings, int i) {
    return i > 0
        && i + 1 < meanings.size()
        && meanings.get(i - 1).isPresent()
        && meanings.get(i + 1).isPresent();
  }

  private static Condition either(Condition left, Condition right) {
    var all = new ArrayList<>(left instanceof AnyOf any ? any.conditions() : List.of(left));
    all.add(right);
    return new AnyOf(List.copyOf(all));
  }

  /** Empty if the piece is plain text. */
  private Optional<Condition> condition(List<Piece> pieces, int index) {
    Piece piece = pieces.get(index);
    if (!piece.operator().isEmpty()) {
      return Optional.of(signed(piece, operators.condition(piece)));
    }
    if (piece.form() == Form.TAG) {
      return tag(piece);
    }
    boolean plain =
        piece.isBareWord()
            && (piece.negated() ? Literals.isOption(pieces, index) : !Operators.isPrefix(piece));
    return plain || !Tokenizer.findsAnything(piece.value())
        ? Optional.empty()
        : Optional.of(signed(piece, Operators.text(Scope.ANYWHERE, piece)));
  }

  /**
   * The quotes, brackets and dashes of a pasted trace are its own. What the user can have added is
   * tags and well-formed operators, before it or after it.
   */
  private List<Optional<Condition>> aroundPasted(List<Piece> pieces) {
    var meanings = new ArrayList<>(pieces.stream().map(this::tagOrOperator).toList());
    int first = meanings.indexOf(Optional.<Condition>empty());
    if (first >= 0) {
      int last = meanings.lastIndexOf(Optional.<Condition>empty());
      Collections.fill(meanings.subList(first, last), Optional.empty());
    }
    return meanings;
  }

  private Optional<Condition> tagOrOperator(Piece piece) {
    if (piece.form() == Form.TAG) {
      return tag(piece);
    }
    if (piece.operator().isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(signed(piece, operators.condition(piece)));
    } catch (BadQueryException notAnOperator) {
      return Optional.empty();
    }
  }

  private static Optional<Condition> tag(Piece piece) {
    if (!Literals.isTag(piece.value())) {
      return Optional.empty();
    }
    String name = Keys.keyword(piece.value());
    Condition tag =
        name.endsWith("*")
            ? new TagPrefix(name.substring(0, name.length() - 1))
            : new Keyword(Fields.TAGS, List.of(name));
    return Optional.of(signed(piece, tag));
  }

  private static Condition signed(Piece piece, Condition condition) {
    return piece.negated() ? new Not(condition) : condition;
  }
}

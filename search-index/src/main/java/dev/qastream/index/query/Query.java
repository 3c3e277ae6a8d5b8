package dev.qastream.index.query;

import dev.qastream.index.document.Flag;
import dev.qastream.index.query.Condition.AllOf;
import dev.qastream.index.query.Condition.AnyOf;
import dev.qastream.index.query.Condition.Has;
import dev.qastream.index.query.Condition.InQuestion;
import dev.qastream.index.query.Condition.Not;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a user asked for.
 *
 * @param text as typed
 * @param words the plain text, cut at white space; not every one need match
 * @param conditions all of which must hold
 */
public record Query(String text, List<Span> words, List<Condition> conditions) {
  /** A piece of the query's text, and where it starts. */
  public record Span(String text, int start) {}

  /** The simple conditions that a result may have met, as opposed to those it must not. */
  public Stream<Condition> wanted() {
    return conditions.stream().flatMap(Query::leaves).filter(leaf -> !(leaf instanceof Not));
  }

  /** Whether several posts of one thread may be results. */
  public boolean asksForAnswers() {
    return conditions.contains(new Not(new Has(Flag.QUESTION)))
        || wanted().anyMatch(c -> c instanceof InQuestion || c.equals(new Has(Flag.ANSWER)));
  }

  /** Whether only questions can match. */
  public boolean asksForQuestions() {
    return conditions.stream()
        .flatMap(c -> c instanceof AllOf all ? all.conditions().stream() : Stream.of(c))
        .anyMatch(new Has(Flag.QUESTION)::equals);
  }

  private static Stream<Condition> leaves(Condition condition) {
    if (condition instanceof AllOf all) {
      return all.conditions().stream().flatMap(Query::leaves);
    }
    if (condition instanceof AnyOf any) {
      return any.conditions().stream().flatMap(Query::leaves);
    }
    return Stream.of(condition);
  }
}

package dev.qastream.index.query;

import dev.qastream.index.document.Flag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that every result must satisfy. */
public sealed interface Condition {
  /** Where text is looked for. */
  enum Scope {
    ANYWHERE,
    TITLE,
    BODY,
    CODE
  }

  /** These words, in this order. */
  record Phrase(Scope scope, String text) implements Condition {}

  /** The last word of the text begins a word; those before it are whole. */
  record Prefix(Scope scope, String text) implements Condition {}

  /** A link whose address holds these terms, in this order. */
  record Link(List<String> terms) implements Condition {}

  /** A keyword field has one of the values. */
  record Keyword(String field, List<String> values) implements Condition {}

  record TagPrefix(String prefix) implements Condition {}

  record Has(Flag flag) implements Condition {}

  /** Both ends are included; a null end is open. */
  record Range(String field, @Nullable Long from, @Nullable Long to) implements Condition {}

  /** By a user's id, with or without its site. */
  record AuthorId(String id) implements Condition {}

  record AuthorName(String name) implements Condition {}

  /** By a question's id, with or without its site. */
  record InQuestion(String id) implements Condition {}

  record Not(Condition condition) implements Condition {}

  record AllOf(List<Condition> conditions) implements Condition {}

  record AnyOf(List<Condition> conditions) implements Condition {}
}

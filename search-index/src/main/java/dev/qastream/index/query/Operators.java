package dev.qastream.index.query;

import dev.qastream.index.analysis.LinkTerms;
import dev.qastream.index.analysis.Tokenizer;
import dev.qastream.index.document.Fields;
import dev.qastream.index.document.Flag;
import dev.qastream.index.document.Keys;
import dev.qastream.index.query.Condition.AllOf;
import dev.qastream.index.query.Condition.AuthorId;
import dev.qastream.index.query.Condition.AuthorName;
import dev.qastream.index.query.Condition.Has;
import dev.qastream.index.query.Condition.InQuestion;
import dev.qastream.index.query.Condition.Keyword;
import dev.qastream.index.query.Condition.Link;
import dev.qastream.index.query.Condition.Not;
import dev.qastream.index.query.Condition.Phrase;
import dev.qastream.index.query.Condition.Prefix;
import dev.qastream.index.query.Condition.Scope;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives each {@code name:value} its meaning. */
final class Operators {
  static final List<String> NAMES =
      List.of(
          ("title body code url user site lang is inquestion isaccepted hasaccepted hascode closed"
                  + " duplicate score answers views created lastactive")
              .split(" "));

  /** Two characters at least: A* is an algorithm, and would match a tenth of all words. */
  private static final Pattern PREFIX = Pattern.compile("(?U)\\w\\w\\*$");

  private static final Pattern USER_ID = Pattern.compile("([\\w.-]+/)?-?\\d+");
  private static final Pattern POST_ID = Pattern.compile("\\d+|[\\w.-]+/\\S+");
  private static final Pattern HOST = Pattern.compile("(?U)[\\w.-]+");

  private static final Map<String, String> LANGUAGE_NICKNAMES =
      Map.of(
          "js", "javascript",
          "ts", "typescript",
          "py", "python",
          "rb", "ruby",
          "cpp", "c++",
          "cs", "c#",
          "csharp", "c#",
          "golang", "go",
          "sh", "bash",
          "shell", "bash");

  private final Clock clock;

  Operators(Clock clock) {
    this.clock = clock;
  }

  Condition condition(Piece piece) {
    return switch (piece.operator()) {
      case "title" -> text(Scope.TITLE, piece);
      case "body" -> text(Scope.BODY, piece);
      case "code" -> text(Scope.CODE, piece);
      case "url" -> link(piece);
      case "user" -> user(piece);
      case "site" -> site(piece);
      case "lang" -> language(piece);
      case "is" -> type(piece);
      case "inquestion" -> inQuestion(piece);
      case "isaccepted" -> among(Flag.ANSWER, flag(Flag.ACCEPTED, piece));
      case "hasaccepted" -> among(Flag.QUESTION, flag(Flag.HAS_ACCEPTED, piece));
      case "hascode" -> flag(Flag.HAS_CODE, piece);
      case "closed" -> among(Flag.QUESTION, flag(Flag.CLOSED, piece));
      case "duplicate" -> among(Flag.QUESTION, flag(Flag.DUPLICATE, piece));
      case "score" -> Ranges.numbers(Fields.SCORE, piece);
      case "answers" -> among(Flag.QUESTION, Ranges.numbers(Fields.ANSWERS, piece));
      case "views" -> among(Flag.QUESTION, Ranges.numbers(Fields.VIEWS, piece));
      case "created" -> Ranges.dates(Fields.CREATED, piece, clock);
      case "lastactive" -> Ranges.dates(Fields.ACTIVE, piece, clock);
      default -> throw new IllegalArgumentException("no operator is named " + piece.operator());
    };
  }

  static boolean isPrefix(Piece piece) {
    return piece.form() == Piece.Form.BARE && PREFIX.matcher(piece.value()).find();
  }

  static Condition text(Scope scope, Piece piece) {
    String value = piece.value();
    if (!Tokenizer.findsAnything(value)) {
      throw refuse(piece, "words or symbols other than quotes, brackets and separators");
    }
    return isPrefix(piece)
        ? new Prefix(scope, value.substring(0, value.length() - 1))
        : new Phrase(scope, value);
  }

  static BadQueryException refuse(Piece piece, String allowed) {
    return BadQueryException.takes(piece.operator() + ":", allowed, piece.value());
  }

  private static Condition link(Piece piece) {
    List<String> terms = LinkTerms.of(piece.value());
    if (terms.isEmpty()) {
      throw refuse(piece, "an address or a part of one, such as example.com/docs");
    }
    return new Link(terms);
  }

  private static Condition user(Piece piece) {
    if (piece.value().isBlank()) {
      throw refuse(piece, "a user's id or name, such as 1234, superuser.com/1234 or \"Ada L\"");
    }
    return USER_ID.matcher(piece.value()).matches()
        ? new AuthorId(Keys.keyword(piece.value()))
        : new AuthorName(piece.value());
  }

  private static Condition site(Piece piece) {
    String site = Keys.keyword(piece.value()).replaceFirst("^https?://", "").replaceFirst("/$", "");
    if (!HOST.matcher(site).matches()) {
      throw refuse(piece, "a host name or its start, such as superuser.com or superuser");
    }
    return new Keyword(
        Fields.SITE, List.of(site, site + ".stackexchange.com", site + ".com", site + ".net"));
  }

  private static Condition language(Piece piece) {
    String name = Keys.keyword(piece.value().strip());
    if (name.isEmpty()) {
      throw refuse(piece, "a language, such as python or c++");
    }
    return new Keyword(
        Fields.LANGUAGES, List.of(name, LANGUAGE_NICKNAMES.getOrDefault(name, name)));
  }

  private static Condition type(Piece piece) {
    return switch (piece.value().toLowerCase(Locale.ROOT)) {
      case "question", "q" -> new Has(Flag.QUESTION);
      case "answer", "a" -> new Has(Flag.ANSWER);
      default -> throw refuse(piece, "question or answer");
    };
  }

  private static Condition inQuestion(Piece piece) {
    if (!POST_ID.matcher(piece.value()).matches()) {
      throw refuse(piece, "a question's id, such as 1234 or superuser.com/1234");
    }
    return new InQuestion(piece.value());
  }

  private static Condition flag(Flag flag, Piece piece) {
    return switch (piece.value().toLowerCase(Locale.ROOT)) {
      case "yes", "true", "1" -> new Has(flag);
      case "no", "false", "0" -> new Not(new Has(flag));
      default -> throw refuse(piece, "yes or no");
    };
  }

  private static Condition among(Flag type, Condition condition) {
    return new AllOf(List.of(new Has(type), condition));
  }
}

package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.analysis.Word;
import dev.qastream.index.analysis.Words;
import dev.qastream.index.document.Fields;
import dev.qastream.index.search.Wording.Run;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Which posts a text matches. How well they match is for {@link Ranking} to say. */
final class TextMatch {
  private static final List<String> TITLE_AND_BODY = List.of(Fields.TITLE, Fields.BODY);

  /** With one of these, a prefix that reaches into a word's ending gives that word's stem. */
  private static final List<String> ENDINGS =
      List.of("", "e", "d", "g", "ng", "ing", "n", "on", "ion", "tion", "t", "nt", "y", "ty", "s");

  private TextMatch() {}

  /**
   * Ever looser readings of the plain text; the first that matches anything is used.
   *
   * @param ranked whether the best matches come first. If not, a post with a single word of the
   *     text could lead the results, so most words are asked for.
   */
  static List<JsonNode> readings(Wording wording, boolean ranked) {
    var wholes = new LinkedHashSet<JsonNode>();
    var pieces = new LinkedHashSet<JsonNode>();
    for (Run run : wording.telling()) {
      List<Word> words = run.keywords().isEmpty() ? run.words() : run.keywords();
      List<JsonNode> each = run.isCode() ? List.of(demanded(run)) : anywhere(words);
      wholes.add(each.size() == 1 ? each.get(0) : Dsl.allOf(each));
      pieces.addAll(each);
    }
    var readings = new LinkedHashSet<JsonNode>();
    if (!ranked) {
      readings.add(Dsl.atLeast(wholes.size() - wholes.size() / 4, List.copyOf(wholes)));
    }
    readings.add(Dsl.anyOf(List.copyOf(wholes)));
    readings.add(Dsl.anyOf(List.copyOf(pieces)));
    return List.copyOf(readings);
  }

  /** A phrase or a prefix, in any field of its scope. */
  static JsonNode demanded(Run run) {
    return Dsl.anyOf(fields(run).stream().map(field -> in(field, run)).toList());
  }

  static List<String> fields(Run run) {
    return switch (run.scope()) {
      case ANYWHERE -> run.isCode() ? List.of(Fields.CODE) : TITLE_AND_BODY;
      case TITLE -> List.of(Fields.TITLE);
      case BODY -> List.of(run.isCode() ? Fields.CODE : Fields.BODY);
      case CODE -> List.of(Fields.CODE);
    };
  }

  /** A phrase or a prefix, in one field. */
  static JsonNode in(String field, Run run) {
    boolean code = field.equals(Fields.CODE);
    List<String> terms = code ? run.symbols() : run.terms();
    if (terms.isEmpty()) {
      return Dsl.anyOf(List.of());
    }
    if (!run.isPrefix()) {
      // The parts of identifiers are indexed as stems, in code too.
      boolean mayBePart = code && terms.size() == 1 && !run.tokens().isEmpty();
      return mayBePart && !terms.equals(run.terms())
          ? Dsl.anyOf(List.of(Dsl.phrase(field, terms), Dsl.phrase(field, run.terms())))
          : Dsl.phrase(field, terms);
    }
    String start = run.symbols().get(run.symbols().size() - 1);
    JsonNode last = Dsl.anyOf(List.of(Dsl.prefix(field, start), Dsl.terms(field, stems(start))));
    return terms.size() == 1
        ? last
        : Dsl.within(last, Dsl.phrase(field, terms.subList(0, terms.size() - 1)));
  }

  /** The stems of words that begin so, where the stem does not: "configurat" gives "configur". */
  private static Set<String> stems(String start) {
    var stems = new LinkedHashSet<String>();
    for (String ending : ENDINGS) {
      String stem = Words.stem(start + ending);
      // A stem much shorter than a short prefix belongs to other words: "use" + "d" gives "us".
      if (!stem.startsWith(start) && (ending.isEmpty() || start.length() > 3)) {
        stems.add(stem);
      }
    }
    return stems;
  }

  private static List<JsonNode> anywhere(List<Word> words) {
    return words.stream().map(TextMatch::anywhere).distinct().toList();
  }

  /** An identifier also matches its parts in a row, so maxRetryCount finds max_retry_count. */
  private static JsonNode anywhere(Word word) {
    var forms = new ArrayList<JsonNode>();
    for (String field : TITLE_AND_BODY) {
      forms.add(Dsl.term(field, word.term()));
      if (word.parts().size() > 1) {
        forms.add(Dsl.phrase(field, word.parts()));
      }
    }
    return Dsl.anyOf(forms);
  }
}

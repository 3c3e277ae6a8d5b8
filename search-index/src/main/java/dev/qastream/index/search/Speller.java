package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.analysis.Analyzer;
import dev.qastream.index.analysis.Token;
import dev.qastream.index.analysis.Word;
import dev.qastream.index.analysis.Words;
import dev.qastream.index.document.Fields;
import dev.qastream.index.search.Wording.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Mends the spelling of a query from the words of the posts.
 *
 * <p>The index holds stems, and a slip in a word's ending changes its stem beyond recognition. So
 * the word is varied first and stemmed after, and the stem that wins is spelled as posts spell it.
 */
final class Speller {
  private static final Pattern CHECKED = Pattern.compile("[a-z][a-z_]{3,39}");
  private static final int MAX_MENDED = 3;

  /** Large sites hold every common slip, so a word this rare is doubted although it occurs. */
  private static final int RARE_ONE_IN = 20_000;

  /** How much commoner than such a word its replacement must be. */
  private static final int COMMONER = 200;

  /** Two slips in a shorter word make another word of it. */
  private static final int SHORTEST_WITH_TWO_SLIPS = 8;

  private static final int EXAMPLE_POSTS = 5;

  private static final int REMEMBERED = 1_000;

  /** The size of the index stands for its state, so an answer is forgotten when posts arrive. */
  private record Doubt(String word, long indexSize) {}

  private final Map<Doubt, Optional<String>> replacements = new ConcurrentHashMap<>();
  private final IndexReader reader;
  private final Analyzer analyzer;

  Speller(IndexReader reader, Analyzer analyzer) {
    this.reader = reader;
    this.analyzer = analyzer;
  }

  /** The query with its doubtful plain words replaced; empty if there is nothing to offer. */
  Optional<String> mend(String query, Wording wording, Frequencies frequencies) {
    var mended = new StringBuilder();
    int copied = 0;
    int tries = 0;
    for (Run run : wording.plain()) {
      for (Token token : run.tokens()) {
        Word word = token.word();
        long posts = frequencies.of(word.term());
        boolean doubtful = posts * RARE_ONE_IN <= frequencies.posts() && !Wording.isFiller(word);
        if (doubtful && CHECKED.matcher(word.exact()).matches() && tries++ < MAX_MENDED) {
          Optional<String> better = remembered(word, frequencies);
          if (better.isPresent()) {
            mended.append(query, copied, run.span().start() + token.start()).append(better.get());
            copied = run.span().start() + token.end();
          }
        }
      }
    }
    return copied == 0 ? Optional.empty() : Optional.of(mended + query.substring(copied));
  }

  /** Paging and polling ask for the same word again and again. */
  private Optional<String> remembered(Word word, Frequencies frequencies) {
    var doubt = new Doubt(word.exact(), frequencies.posts());
    Optional<String> known = replacements.get(doubt);
    if (known == null) {
      known = replacement(word, frequencies.of(word.term()));
      if (replacements.size() >= REMEMBERED) {
        replacements.clear();
      }
      replacements.put(doubt, known);
    }
    return known;
  }

  private Optional<String> replacement(Word word, long posts) {
    if (posts == 0 && occurs(word.term())) {
      return Optional.empty();
    }
    Set<String> variants = oneSlipFrom(word.exact());
    Set<String> stems =
        variants.stream().map(Words::stem).collect(Collectors.toCollection(TreeSet::new));
    Frequencies known = reader.frequencies(stems);
    return stems.stream()
        .filter(stem -> known.of(stem) > posts * COMMONER)
        .max(Comparator.comparingLong(known::of))
        .or(() -> posts == 0 ? twoSlipsFrom(word) : Optional.empty())
        .flatMap(stem -> spelling(stem, word, variants));
  }

  /** The frequencies know only the bodies of one shard. */
  private boolean occurs(String term) {
    JsonNode anywhere =
        Dsl.anyOf(List.of(Dsl.term(Fields.TITLE, term), Dsl.term(Fields.BODY, term)));
    JsonNode request = Dsl.request(anywhere).put("track_total_hits", 1);
    return IndexReader.total(reader.search(IndexKind.POSTS, request)) > 0;
  }

  /** Also finds the words that only titles have. */
  private Optional<String> twoSlipsFrom(Word word) {
    ObjectNode request = Dsl.request(Dsl.anyOf(List.of()));
    List<String> fields = List.of(Fields.BODY, Fields.TITLE);
    for (String field : fields) {
      ObjectNode suggester = request.withObject("/suggest/" + field).put("text", word.term());
      suggester
          .putObject("term")
          .put("field", field)
          .put("size", 1)
          .put("max_edits", word.exact().length() < SHORTEST_WITH_TWO_SLIPS ? 1 : 2);
    }
    JsonNode found = reader.search(IndexKind.POSTS, request).path("suggest");
    return fields.stream()
        .map(field -> found.path(field).at("/0/options/0"))
        .filter(option -> !option.isMissingNode())
        .max(Comparator.comparingDouble(option -> option.path("score").asDouble()))
        .map(option -> option.path("text").asText());
  }

  /** Of the words with this stem in some posts, the one most like what was typed. */
  private Optional<String> spelling(String stem, Word typed, Set<String> variants) {
    JsonNode anywhere =
        Dsl.anyOf(List.of(Dsl.term(Fields.TITLE, stem), Dsl.term(Fields.BODY, stem)));
    ObjectNode request = Dsl.request(anywhere).put("size", EXAMPLE_POSTS);
    request.putArray("_source").add(Fields.EVENT + ".title").add(Fields.EVENT + ".blocks.text");
    var forms = new ArrayList<String>();
    for (JsonNode hit : IndexReader.hits(reader.search(IndexKind.POSTS, request))) {
      var texts = new ArrayList<>(hit.findValuesAsText("text"));
      texts.addAll(hit.findValuesAsText("title"));
      for (String text : texts) {
        analyzer.text(text).stream()
            .map(Token::word)
            .filter(word -> word.term().equals(stem))
            .forEach(word -> forms.add(word.exact()));
      }
    }
    return forms.stream()
        .min(
            Comparator.<String, Boolean>comparing(form -> !variants.contains(form))
                .thenComparingInt(form -> Math.abs(form.length() - typed.exact().length())))
        .or(() -> variants.stream().filter(form -> Words.stem(form).equals(stem)).findFirst());
  }

  /** With one letter dropped, added, changed, or swapped with the next. */
  private static Set<String> oneSlipFrom(String word) {
    var variants = new TreeSet<String>();
    for (int i = 0; i <= word.length(); i++) {
      String before = word.substring(0, i);
      String after = word.substring(Math.min(i + 1, word.length()));
      for (char letter = 'a'; letter <= 'z'; letter++) {
        variants.add(before + letter + word.substring(i));
        variants.add(before + letter + after);
      }
      variants.add(before + after);
      if (!after.isEmpty()) {
        variants.add(before + after.charAt(0) + word.charAt(i) + after.substring(1));
      }
    }
    variants.remove(word);
    return variants;
  }
}

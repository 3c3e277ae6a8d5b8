package dev.qastream.formats.text.technology;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.text.model.Bundled;
import dev.qastream.formats.text.token.PhraseMatcher;
import dev.qastream.formats.text.token.Tokens;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Technologies and the phrases that give them away. Immutable. The files in {@code lexicon/} are
 * the data, and {@link LexiconParser} describes their syntax.
 */
public final class Lexicon {
  private static final List<String> FILES =
      List.of("web", "jvm", "dotnet", "python", "native", "scripting", "data", "systems");

  private final List<Technology> technologies;
  private final Map<String, Technology> byName;
  private final Clue[][] cluesByPhrase;
  private final PhraseMatcher matcher;

  private final List<List<Technology>> members;

  private Lexicon(LexiconParser parsed) {
    technologies = parsed.technologies();
    byName = parsed.byName();
    cluesByPhrase = parsed.cluesByPhrase();
    matcher = new PhraseMatcher(parsed.phrases());

    members = technologies.stream().filter(t -> t.family() == t.index()).map(this::under).toList();
  }

  public static Lexicon bundled() {
    return Holder.BUNDLED;
  }

  /** All technologies, the heads of families first. */
  public List<Technology> technologies() {
    return technologies;
  }

  public int families() {
    return members.size();
  }

  /** The technology with a tag that the program relies on. */
  public Technology require(String tag) {
    return Objects.requireNonNull(named(tag), () -> tag + " is not in the lexicon");
  }

  /** The technology with that tag or alias, in any case. */
  public @Nullable Technology named(String name) {
    return byName.get(name.toLowerCase(Locale.ROOT));
  }

  /** Gives the number of each phrase that stands in the tokens, once for each time. */
  public void find(Tokens tokens, IntConsumer phrases) {
    matcher.find(tokens, phrases);
  }

  /** What the phrase says. The array must not be changed. */
  public Clue[] clues(int phrase) {
    return cluesByPhrase[phrase];
  }

  /** The technologies that are counted under the family's head. */
  List<Technology> members(int family) {
    return members.get(family);
  }

  private List<Technology> under(Technology head) {
    return technologies.stream()
        .filter(member -> member.family() == head.index() && !member.equals(head))
        .toList();
  }

  private static final class Holder {
    private static final Lexicon BUNDLED =
        new Lexicon(new LexiconParser(FILES.stream().flatMap(f -> text(f).lines()).toList()));

    private static String text(String file) {
      return Bundled.read(
          Lexicon.class, "lexicon/" + file + ".txt", in -> new String(in.readAllBytes(), UTF_8));
    }
  }
}

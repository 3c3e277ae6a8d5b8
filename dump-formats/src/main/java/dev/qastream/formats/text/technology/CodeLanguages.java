package dev.qastream.formats.text.technology;

import dev.qastream.formats.text.token.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the languages of one post's code blocks, spelled as Stack Overflow tags. */
public final class CodeLanguages {
  private static final int MOST_CHARACTERS = 500;

  /** What a tag of the post adds to its language: less than one sure phrase. */
  private static final float TAGGED = 2.5f;

  private static final float ENOUGH = 2;
  private static final Set<String> NO_LANGUAGE = words("none text txt plain plaintext output log");
  private static final Set<String> MARKUP = words("html xml xaml xslt php");
  private static final Set<String> COMMANDS =
      words(
          "sudo apt apt-get yum brew pip pip3 conda npm npx yarn gem git docker docker-compose"
              + " kubectl mvn gradle curl wget cd ls mkdir rm cp mv chmod chown grep sed awk ssh"
              + " tar gcc g++ javac java python python3 node composer adb cargo cabal nix-shell"
              + " systemctl keytool openssl ffmpeg");
  private static final Pattern JSON = Pattern.compile("[\\[\\s]*+\\{\\s*+\"[^\"\n]{0,80}\"\\s*+:");
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9+#.-]{0,29}");

  private final Lexicon lexicon = Lexicon.bundled();
  private final List<Technology> tagged = new ArrayList<>();
  private final Tokens tokens = new Tokens();

  /** The tags are the post's own or inferred ones, most telling first. */
  public CodeLanguages(List<String> tags) {
    for (String tag : tags) {
      Technology technology = lexicon.named(tag);
      Technology language = technology == null ? null : languageOf(technology);
      if (language != null && !tagged.contains(language)) {
        tagged.add(language);
      }
    }
  }

  /** Null if nothing tells. {@code hint} is the source's own name for the language, and wins. */
  public @Nullable String of(String code, @Nullable String hint) {
    String name = hint == null ? "default" : hint.toLowerCase(Locale.ROOT);
    if (NO_LANGUAGE.contains(name)) {
      return null;
    }
    if (name.equals("default") || !NAME.matcher(name).matches()) {
      return guess(code.substring(0, Math.min(code.length(), MOST_CHARACTERS)).stripLeading());
    }
    Technology named = lexicon.named(name);
    Technology language = named == null ? null : languageOf(named);
    return language == null ? name : language.tag();
  }

  private @Nullable String guess(String code) {
    if (isCommand(code)) {
      return "bash";
    }
    if ((code.startsWith("{") || code.startsWith("[")) && JSON.matcher(code).lookingAt()) {
      return "json";
    }
    boolean markup = code.startsWith("<") && !code.startsWith("<<");
    float[] scores = score(code);
    String best = null;
    float bestScore = Math.nextDown(ENOUGH);
    for (int index = 0; index < scores.length; index++) {
      if (scores[index] > bestScore) {
        String language = lexicon.technologies().get(index).tag();
        if (!markup || MARKUP.contains(language)) {
          best = language;
          bestScore = scores[index];
        }
      }
    }
    return best;
  }

  private float[] score(String code) {
    float[] scores = new float[lexicon.technologies().size()];
    BitSet seen = new BitSet();
    lexicon.find(tokens.read(code, code.length()), seen::set);
    for (int phrase = seen.nextSetBit(0); phrase >= 0; phrase = seen.nextSetBit(phrase + 1)) {
      for (Clue clue : lexicon.clues(phrase)) {
        Technology language = languageOf(clue.technology());
        if (language != null) {
          scores[language.index()] += clue.inCode();
        }
      }
    }
    boolean statements = code.indexOf('(') >= 0 || code.indexOf('=') >= 0 || code.indexOf(';') >= 0;
    for (int rank = 0; rank < tagged.size(); rank++) {
      int index = tagged.get(rank).index();
      scores[index] += statements || scores[index] > 0 ? TAGGED - 0.1f * rank : 0;
    }
    return scores;
  }

  /** Android is no language, but its code is in Java unless something says otherwise. */
  private @Nullable Technology languageOf(Technology technology) {
    Technology head = lexicon.technologies().get(technology.family());
    if (technology.language() || head.language()) {
      return technology.language() ? technology : head;
    }
    return head.tag().equals("android") ? lexicon.require("java") : null;
  }

  private static boolean isCommand(String code) {
    int space = code.indexOf(' ');
    if (space < 0 || space + 1 == code.length() || "=(:+".indexOf(code.charAt(space + 1)) >= 0) {
      return false;
    }
    return code.startsWith("$ ") || COMMANDS.contains(code.substring(0, space));
  }

  private static Set<String> words(String words) {
    return Set.of(words.split(" "));
  }
}

package dev.qastream.formats.text.technology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the lexicon's syntax.
 *
 * <pre>
 * language python = py python3     a language, and other names for it in hints and tags
 * topic django in python           anything else, and the family that it is counted under
 *   name django                    phrases, after a word for their weight
 *   sure manage.py models.Model
 * </pre>
 *
 * Phrases are separated by spaces, so {@code ·} stands for a space within one. A line that begins
 * with {@code #} is a comment.
 */
final class LexiconParser {
  /** A phrase's weight in prose and in code. */
  private static final Map<String, float[]> WEIGHTS =
      Map.of(
          "name", new float[] {5, 3},
          "sure", new float[] {3, 3},
          "hint", new float[] {1, 1},
          "code", new float[] {0.5f, 3},
          "weak", new float[] {0, 1});

  private final List<Technology> technologies = new ArrayList<>();
  private final Map<String, Technology> byName = new HashMap<>();
  private final Map<String, List<Clue>> clues = new LinkedHashMap<>();

  LexiconParser(List<String> lines) {
    List<Entry> entries = new ArrayList<>();
    for (String line : lines) {
      if (line.startsWith(" ")) {
        entries.get(entries.size() - 1).phraseLines().add(line);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        entries.add(new Entry(words(line), new ArrayList<>()));
      }
    }
    entries.sort(Comparator.comparing(entry -> entry.heading().contains("in")));
    for (Entry entry : entries) {
      Technology technology = declare(entry.heading());
      entry.phraseLines().forEach(line -> addPhrases(technology, words(line)));
    }
  }

  List<Technology> technologies() {
    return List.copyOf(technologies);
  }

  Map<String, Technology> byName() {
    return byName;
  }

  List<String> phrases() {
    return List.copyOf(clues.keySet());
  }

  Clue[][] cluesByPhrase() {
    return clues.values().stream().map(list -> list.toArray(Clue[]::new)).toArray(Clue[][]::new);
  }

  private Technology declare(List<String> heading) {
    int index = technologies.size();
    int in = heading.indexOf("in");
    int family = in < 0 ? index : lookUp(byName, heading.get(in + 1)).index();
    String tag = heading.get(1);
    Technology technology = new Technology(index, tag, family, heading.get(0).equals("language"));
    technologies.add(technology);
    byName.put(tag, technology);
    int equals = heading.indexOf("=");
    if (equals >= 0) {
      heading.subList(equals + 1, heading.size()).forEach(a -> byName.putIfAbsent(a, technology));
    }
    return technology;
  }

  private void addPhrases(Technology technology, List<String> words) {
    float[] weights = lookUp(WEIGHTS, words.get(0));
    for (String phrase : words.subList(1, words.size())) {
      clues
          .computeIfAbsent(phrase.replace('·', ' '), key -> new ArrayList<>())
          .add(new Clue(technology, weights[0], weights[1]));
    }
  }

  private static <T> T lookUp(Map<String, T> map, String word) {
    T value = map.get(word);
    if (value == null) {
      throw new IllegalArgumentException("unknown word in the lexicon: " + word);
    }
    return value;
  }

  private static List<String> words(String line) {
    return List.of(line.strip().split(" "));
  }

  private record Entry(List<String> heading, List<String> phraseLines) {}
}

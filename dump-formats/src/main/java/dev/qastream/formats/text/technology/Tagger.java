package dev.qastream.formats.text.technology;

import dev.qastream.formats.row.Body;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Infers Stack Overflow tags from the text of a post. Thread-safe. */
public record Tagger(TagModel model) {
  private static final int MOST_TAGS = 5;
  private static final int MOST_FRAMEWORKS = 2;

  /** As much as one phrase that belongs to a single technology. */
  private static final float CLEAR_MENTION = 3;

  private static final float LIKELY = 0.15f;

  /** How sure the words alone must be where no phrase of the lexicon backs them. */
  private static final float LIKELY_BY_WORDS = 0.25f;

  /**
   * Most likely first, each family followed by its frameworks; empty without evidence.
   *
   * @param parts the body, after the title if there is one
   */
  public List<String> tags(List<Body.Part> parts) {
    Mentions mentions = new Mentions(parts);
    float[] probabilities = model.probabilities(mentions);
    if (probabilities[TagModel.none()] > 0.5f) {
      return List.of();
    }
    List<Integer> families = new ArrayList<>();
    for (int family = 0; family < TagModel.none(); family++) {
      if (isSupported(mentions, family, probabilities[family])) {
        families.add(family);
      }
    }
    families.sort(Comparator.comparing(family -> -probabilities[family]));
    List<String> tags = new ArrayList<>();
    for (int family : families) {
      tags.add(Lexicon.bundled().technologies().get(family).tag());
      addFrameworks(mentions, family, tags);
    }
    return List.copyOf(tags.subList(0, Math.min(tags.size(), MOST_TAGS)));
  }

  private static boolean isSupported(Mentions mentions, int family, float probability) {
    float evidence = mentions.ofFamily(family);
    return probability >= (evidence > 0 ? LIKELY : LIKELY_BY_WORDS)
        || (evidence > CLEAR_MENTION && evidence >= mentions.most() / 2);
  }

  private static void addFrameworks(Mentions mentions, int family, List<String> tags) {
    List<Technology> frameworks = new ArrayList<>();
    for (Technology member : Lexicon.bundled().members(family)) {
      if (mentions.of(member) >= CLEAR_MENTION) {
        frameworks.add(member);
      }
    }
    frameworks.sort(Comparator.comparing(framework -> -mentions.of(framework)));
    for (int i = 0; i < Math.min(frameworks.size(), MOST_FRAMEWORKS); i++) {
      tags.add(frameworks.get(i).tag());
    }
  }
}

package dev.qastream.formats.text.training;

import java.util.List;

/**
 * Posts that are trained on or held out together: a thread from a dump, or one labelled answer.
 *
 * @param fold the fold that holds it out
 * @param title empty where unknown
 * @param posts in order; the question may be missing
 */
record Group(Origin origin, int fold, String title, List<String> tags, List<Example> posts) {
  /** Where posts come from. */
  enum Origin {
    LABELLED(1),
    STACK_OVERFLOW(0.4f),
    OTHER_PROGRAMMING(0.3f),
    NOT_PROGRAMMING(0.2f);

    private final float weight;

    Origin(float weight) {
      this.weight = weight;
    }

    /** How much its lines count in training. */
    float weight() {
      return weight;
    }
  }

  boolean isProgramming() {
    return origin != Origin.NOT_PROGRAMMING;
  }

  boolean hasQuestion() {
    return !posts.isEmpty() && posts.get(0).question();
  }
}

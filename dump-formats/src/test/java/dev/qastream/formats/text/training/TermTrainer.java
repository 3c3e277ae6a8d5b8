package dev.qastream.formats.text.training;

import dev.qastream.formats.text.boundary.Terms;
import dev.qastream.formats.text.line.LineModel;
import dev.qastream.formats.text.model.Vocabulary;
import dev.qastream.formats.text.token.Tokens;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts how many posts have each term. */
final class TermTrainer {
  private static final int LEAST_POSTS_A_TERM = 6;

  private TermTrainer() {}

  static Terms train(List<Group> groups) {
    List<Example> posts = groups.stream().flatMap(group -> group.posts().stream()).toList();
    Map<Integer, Integer> counts = new HashMap<>();
    Tokens tokens = new Tokens();
    for (Example post : posts) {
      Set<Integer> terms = new HashSet<>();
      for (String line : post.lines()) {
        Terms.find(line, tokens.read(line, LineModel.LONGEST), terms::add);
      }
      terms.forEach(term -> counts.merge(term, 1, Integer::sum));
    }
    counts.values().removeIf(count -> count < LEAST_POSTS_A_TERM);
    int[] hashes = counts.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    float[] rarities = new float[hashes.length];
    for (int i = 0; i < hashes.length; i++) {
      rarities[i] =
          (float) StrictMath.log(posts.size() / (double) counts.getOrDefault(hashes[i], 1));
    }
    return new Terms(new Vocabulary(hashes), Steps.of(rarities, Terms.STEP));
  }
}

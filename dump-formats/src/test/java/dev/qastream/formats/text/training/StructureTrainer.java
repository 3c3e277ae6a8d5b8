package dev.qastream.formats.text.training;

import dev.qastream.formats.text.TextModel;
import dev.qastream.formats.text.boundary.Evidence;
import dev.qastream.formats.text.boundary.EvidenceReader;
import dev.qastream.formats.text.boundary.Gaps;
import dev.qastream.formats.text.boundary.Handover;
import dev.qastream.formats.text.boundary.Splitter;
import dev.qastream.formats.text.boundary.Terms;
import dev.qastream.formats.text.line.LineModel;
import dev.qastream.formats.text.line.Neighbourhood;
import dev.qastream.formats.text.line.Repair;
import dev.qastream.formats.text.model.Network;
import dev.qastream.formats.text.model.Vocabulary;
import dev.qastream.formats.text.token.Tokens;
import dev.qastream.formats.text.training.Group.Origin;
import dev.qastream.formats.text.training.Rendering.Was;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Fits the {@link TextModel}. The networks learn from line scores given by models that never saw
 * those lines, because that is what they will get from new text.
 */
final class StructureTrainer {
  private static final int INNER_FOLDS = 4;
  private static final int LEAST_POSTS_A_TERM = 6;
  private static final int STREAM_ROUNDS = 3;
  private static final int THREAD_ROUNDS = 2;
  private static final int SHUFFLES = 2;
  private static final int BOUNDARY_UNITS = 32;
  private static final int REPAIR_UNITS = 16;

  private record Post(Group group, Example example, List<Evidence> lines) {}

  /** Posts put end to end, and the lines at which they begin. */
  private record Text(Gaps gaps, BitSet starts) {
    static Text of(List<Post> posts) {
      List<Evidence> lines = new ArrayList<>();
      BitSet starts = new BitSet();
      for (Post post : posts) {
        starts.set(lines.size());
        lines.addAll(post.lines());
      }
      return new Text(new Gaps(lines), starts);
    }
  }

  private StructureTrainer() {}

  static TextModel train(List<Group> all) {
    List<Group> groups = all.stream().filter(group -> group.origin().weight() > 0).toList();
    Terms terms = countTerms(groups);
    List<List<Post>> scored = scoreUnseen(groups, terms);
    List<Post> posts = scored.stream().flatMap(List::stream).toList();
    List<Text> threads =
        scored.stream()
            .filter(thread -> thread.size() > 1 && thread.get(0).group().isAnsweredThread())
            .map(Text::of)
            .toList();
    LineModel lineModel = LineTrainer.train(groups);
    Splitter splitter =
        new Splitter(
            new EvidenceReader(lineModel, terms),
            trainRounds(streams(posts), STREAM_ROUNDS),
            trainRounds(threads, THREAD_ROUNDS),
            trainHandover(threads));
    return new TextModel(splitter, trainRepair(lineModel, posts));
  }

  private static Terms countTerms(List<Group> groups) {
    Map<Integer, Integer> counts = new HashMap<>();
    Tokens tokens = new Tokens();
    List<Example> posts = groups.stream().flatMap(group -> group.posts().stream()).toList();
    for (Example post : posts) {
      Set<Integer> terms = new HashSet<>();
      for (String line : post.lines()) {
        Terms.find(line, tokens.read(line, LineModel.LONGEST), terms::add);
      }
      terms.forEach(term -> counts.merge(term, 1, Integer::sum));
    }
    counts.values().removeIf(count -> count < LEAST_POSTS_A_TERM);
    int[] common = counts.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    float[] rarities = new float[common.length];
    for (int i = 0; i < common.length; i++) {
      double count = counts.getOrDefault(common[i], 1);
      rarities[i] = (float) StrictMath.log(posts.size() / count);
    }
    return new Terms(new Vocabulary(common), Steps.of(rarities, Terms.STEP));
  }

  private static List<List<Post>> scoreUnseen(List<Group> groups, Terms terms) {
    List<EvidenceReader> readers = new ArrayList<>();
    for (int fold = 0; fold < INNER_FOLDS; fold++) {
      int unseen = fold;
      IntStream seen = IntStream.range(0, groups.size()).filter(i -> innerFold(i) != unseen);
      readers.add(
          new EvidenceReader(LineTrainer.train(seen.mapToObj(groups::get).toList()), terms));
    }
    List<List<Post>> scored = new ArrayList<>();
    for (Group group : groups) {
      EvidenceReader reader = readers.get(innerFold(scored.size()));
      scored.add(
          group.posts().stream().map(p -> new Post(group, p, reader.read(p.lines()))).toList());
    }
    return scored;
  }

  /** Neighbours stay together, since some answer one question. */
  private static int innerFold(int group) {
    return group / 10 % INNER_FOLDS;
  }

  /** The labelled answers as they stand, and all answers with new neighbours. */
  private static List<Text> streams(List<Post> posts) {
    List<Post> labelled = answersFrom(Origin.LABELLED, posts);
    List<Text> streams = new ArrayList<>(List.of(Text.of(labelled), Text.of(labelled)));
    Random random = new Random(1);
    for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
      List<Post> answers = new ArrayList<>(labelled);
      answers.addAll(answersFrom(Origin.STACK_OVERFLOW, posts));
      Collections.shuffle(answers, random);
      streams.add(Text.of(answers));
    }
    return streams;
  }

  private static List<Post> answersFrom(Origin origin, List<Post> posts) {
    return posts.stream()
        .filter(post -> post.group().origin() == origin && !post.example().question())
        .toList();
  }

  private static List<Network> trainRounds(List<Text> texts, int count) {
    List<Network> rounds = new ArrayList<>();
    for (int round = 0; round < count; round++) {
      NetworkTrainer trainer = new NetworkTrainer();
      for (Text text : texts) {
        for (int gap = 1; gap < text.gaps().end(); gap++) {
          trainer.add(text.gaps().describe(gap), text.starts().get(text.gaps().line(gap)));
        }
      }
      Network network = trainer.train(BOUNDARY_UNITS);
      texts.forEach(text -> text.gaps().revise(network));
      rounds.add(network);
    }
    return rounds;
  }

  /** The threads must have been through their rounds. */
  private static Network trainHandover(List<Text> threads) {
    NetworkTrainer trainer = new NetworkTrainer();
    for (Text thread : threads) {
      Handover handover = new Handover(thread.gaps());
      int firstAnswer = thread.starts().nextSetBit(1);
      for (int gap = 1; gap < thread.gaps().end(); gap++) {
        trainer.add(handover.describe(gap), thread.gaps().line(gap) == firstAnswer);
      }
    }
    return trainer.train(REPAIR_UNITS);
  }

  private static Repair trainRepair(LineModel lineModel, List<Post> posts) {
    NetworkTrainer code = new NetworkTrainer();
    NetworkTrainer join = new NetworkTrainer();
    for (Post post : posts) {
      List<Was> kinds = post.example().kinds();
      Neighbourhood around = new Neighbourhood(post.lines().stream().map(Evidence::line).toList());
      for (int i = 0; i < kinds.size(); i++) {
        if (kinds.get(i) != Was.INLINE_CODE) {
          code.add(around.of(i), kinds.get(i) == Was.CODE);
        }
        if (i > 0 && kinds.get(i) != Was.CODE && kinds.get(i - 1) != Was.CODE) {
          join.add(around.of(i), kinds.get(i) == Was.CONTINUATION);
        }
      }
    }
    return new Repair(lineModel, code.train(REPAIR_UNITS), join.train(REPAIR_UNITS));
  }
}

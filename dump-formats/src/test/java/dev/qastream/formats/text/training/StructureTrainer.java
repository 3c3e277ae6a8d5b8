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
import dev.qastream.formats.text.training.Group.Origin;
import dev.qastream.formats.text.training.Rendering.Was;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Fits the {@link TextModel}. The networks learn from line scores given by models that never saw
 * those lines, because that is what they will get from new text.
 */
final class StructureTrainer {
  private static final int INNER_FOLDS = 4;

  private static final int STREAM_ROUNDS = 3;
  private static final int THREAD_ROUNDS = 2;
  private static final int SHUFFLES = 3;
  private static final int COPIES = 2;
  private static final int UNANSWERED_ONE_IN = 3;
  private static final int MANY_UNITS = 32;
  private static final int FEW_UNITS = 16;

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

  static TextModel train(List<Group> groups) {
    Terms terms = TermTrainer.train(groups.stream().filter(Group::isProgramming).toList());
    List<List<Post>> scored = scoreUnseen(groups, terms);
    List<Post> posts =
        scored.stream().flatMap(List::stream).filter(post -> post.group().isProgramming()).toList();
    List<Text> threads = threads(scored);
    LineModel lineModel = LineTrainer.train(groups);
    Splitter splitter =
        new Splitter(
            new EvidenceReader(lineModel, terms),
            trainRounds(streams(posts), STREAM_ROUNDS),
            trainRounds(threads, THREAD_ROUNDS),
            trainHandover(threads));
    return new TextModel(splitter, trainRepair(lineModel, posts));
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

  /** Exports hold far more questions without their answers than pages do. */
  private static List<Text> threads(List<List<Post>> groups) {
    List<Text> threads = new ArrayList<>();
    int unanswered = 0;
    for (List<Post> posts : groups) {
      boolean asked = !posts.isEmpty() && posts.get(0).group().hasQuestion();
      if (asked && (posts.size() > 1 || unanswered++ % UNANSWERED_ONE_IN == 0)) {
        threads.add(Text.of(posts));
      }
    }
    return threads;
  }

  /** The labelled answers as they stand, and with new neighbours. */
  private static List<Text> streams(List<Post> posts) {
    List<Post> labelled = answersFrom(Origin.LABELLED, posts);
    List<Text> streams = new ArrayList<>();
    for (int copy = 0; copy < COPIES; copy++) {
      streams.add(Text.of(labelled));
    }
    Random random = new Random(1);
    for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
      List<Post> answers = new ArrayList<>(labelled);
      if (shuffle == 0) {
        answers.addAll(answersFrom(Origin.STACK_OVERFLOW, posts));
      }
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
          if (text.gaps().isOpen(gap)) {
            trainer.add(text.gaps().describe(gap), text.starts().get(text.gaps().line(gap)));
          }
        }
      }
      Network network = trainer.train(round == 0 ? FEW_UNITS : MANY_UNITS);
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
        if (thread.gaps().isOpen(gap)) {
          trainer.add(handover.describe(gap), thread.gaps().line(gap) == firstAnswer);
        }
      }
    }
    return trainer.train(FEW_UNITS);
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
    return new Repair(lineModel, code.train(FEW_UNITS), join.train(FEW_UNITS));
  }
}
